// Lights up the pieces of the graph that keep a required demand from being met.
import { html, type TemplateResult } from "lit";
import { type Graph, graphOf, vertexNumbers } from "../../../figure/graph.ts";
import { edgePath } from "../../../figure/picture/routes.ts";
import type { Mark } from "../../../figure/picture/scene.ts";
import { circlePath, path, px, shape } from "../../../figure/picture/shape.ts";
import { counted, listed } from "../../../figure/words.ts";
import type { Demand, Rule } from "../../../wasm/src/entries/instance.ts";
import type { Store } from "../../state/store.ts";
import type { SceneFilter } from "../viewport/stage.ts";

const TINTS = ["demand", "prize", "unmet", "forest"] as const;
/** This many get a number, in the picture and in the list. */
const MOST_NUMBERED = 12;

/** For each vertex, the piece that it is joined to, or -1. */
function spread(graph: Graph, pieces: string[][]): Int32Array {
  const leader = Int32Array.from(graph.ids.keys());
  const find = (start: number): number => {
    let v = start;
    while (leader[v] !== v) v = leader[v] = leader[leader[v]];
    return v;
  };
  for (let end = 0; end < graph.ends.length; end += 2) {
    leader[find(graph.ends[end])] = find(graph.ends[end + 1]);
  }
  const pieceOfLeader = new Map(
    pieces.flatMap((ids, piece) => vertexNumbers(graph, ids).map((v) => [find(v), piece] as const)),
  );
  return leader.map((_, v) => pieceOfLeader.get(find(v)) ?? -1);
}

function washes(graph: Graph, pieces: string[][]): Mark {
  const pieceOf = spread(graph, pieces);
  return {
    name: "pieces",
    layer: "ground",
    draw: (frame) =>
      TINTS.flatMap((tint, t) => {
        const { x, y, palette, radius } = frame;
        const tinted = (v: number): boolean => pieceOf[v] % TINTS.length === t;
        const lines = [
          ...frame.edges.filter((e) => tinted(graph.ends[2 * e])).map((e) => edgePath(frame, e)),
          ...frame.vertices.filter(tinted).map((v) => circlePath(x[v], y[v], 1.4 * radius)),
        ];
        return path(lines, { stroke: palette[tint], "stroke-width": 4.5 * radius, opacity: 0.24 });
      }),
  };
}

/** The piece's number on the demand's vertices, so that colour is not the only cue. */
function numbers(graph: Graph, pieces: string[][]): Mark {
  const badges = pieces
    .slice(0, MOST_NUMBERED)
    .flatMap((ids, piece) =>
      vertexNumbers(graph, ids.slice(0, MOST_NUMBERED)).map((v) => [v, piece + 1]),
    );
  const type = { "font-size": 11, "font-weight": 700, "text-anchor": "middle" };
  return {
    name: "piece-numbers",
    layer: "top",
    draw: ({ x, y, palette }) => [
      ...path(
        badges.map(([v]) => circlePath(x[v], y[v], 9)),
        { fill: palette.ink },
      ),
      ...badges.map(([v, piece]) =>
        shape("text", { x: px(x[v]), y: px(y[v] + 4), fill: palette.paper, ...type }, `${piece}`),
      ),
    ],
  };
}

const marks = new WeakMap<string[][], Mark[]>();

export const showPieces: SceneFilter = (scene, { solver }) => {
  const pieces = solver.fault?.place.pieces;
  if (!pieces) return scene;
  const added = marks.get(pieces) ?? [washes(scene.graph, pieces), numbers(scene.graph, pieces)];
  marks.set(pieces, added);
  return { ...scene, marks: [...scene.marks, ...added] };
};

export function pieceList(store: Store, demand: Demand | Rule, pieces: string[][]): TemplateResult {
  const rows = pieces.slice(0, MOST_NUMBERED).map((ids, piece) => {
    const point = (event: Event): void => {
      event.stopPropagation();
      store.point({ vertices: vertexNumbers(graphOf(store.instance), ids) });
    };
    return html`<li @pointermove=${point}><b>Piece ${piece + 1}</b> ${listed(ids)}</li>`;
  });
  const more = pieces.length - rows.length;
  const cause =
    "balance" in demand
      ? "Its charges do not cancel within each piece of the graph."
      : `Its vertices lie in ${pieces.length} pieces of the graph.`;
  return html`<p class="error">${cause} Join them by an edge, or allow a penalty.</p>
    <ul class="pieces">
      ${rows}${more > 0 ? html`<li class="muted">and ${counted(more, "more piece")}</li>` : []}
    </ul>`;
}
