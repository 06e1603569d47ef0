// Lights up the pieces of the graph that keep a demand from being met.
import { html, type TemplateResult } from "lit";
import {
  type Demand,
  type Graph,
  graphOf,
  type Rule,
  vertexNumbers,
} from "../../../wasm/instance/index.ts";
import { adjacencyOf, search } from "../../figure/layout/adjacency.ts";
import { circle } from "../../figure/picture/outline.ts";
import { edgePaths } from "../../figure/picture/routes.ts";
import { path, text } from "../../figure/picture/shape.ts";
import { type Mark, mark, type Scene } from "../../figure/picture/types.ts";
import { oncePer } from "../../figure/remember.ts";
import { counted, listed } from "../../figure/words.ts";
import type { Store } from "../document/store.ts";
import type { SceneFilter } from "../viewport/stage.ts";

const TINTS = ["demand", "prize", "unmet", "forest"] as const;
/** This many get a number, in the picture and in the list. */
const MOST_NUMBERED = 12;

/** For each vertex, the piece that it is joined to, or -1. */
function spread(graph: Graph, pieces: string[][]): Int32Array {
  const pieceOf = new Int32Array(graph.ids.length).fill(-1);
  const adjacency = adjacencyOf(graph.ids.length, graph.ends, () => 1);
  const hops = new Float32Array(graph.ids.length).fill(Infinity);
  pieces.forEach((ids, piece) => {
    for (const v of search(adjacency, vertexNumbers(graph, ids)[0], hops)) pieceOf[v] = piece;
  });
  return pieceOf;
}

function washes(graph: Graph, pieces: string[][]): Mark {
  const pieceOf = spread(graph, pieces);
  return mark("pieces", "ground", (frame) =>
    TINTS.flatMap((tint, t) => {
      const { x, y, palette, radius } = frame;
      const tinted = (v: number): boolean => pieceOf[v] % TINTS.length === t;
      const edges = frame.edges.filter((e) => tinted(graph.ends[2 * e]));
      const lines = [
        ...edgePaths(frame, edges),
        ...frame.vertices.filter(tinted).map((v) => circle(x[v], y[v], 1.4 * radius)),
      ];
      return path(lines, { stroke: palette[tint], width: 4.5 * radius, opacity: 0.24 });
    }),
  );
}

/** The piece's number on the demand's vertices, so that colour is not the only cue. */
function numbers(graph: Graph, pieces: string[][]): Mark {
  const badges = pieces
    .slice(0, MOST_NUMBERED)
    .flatMap((ids, piece) =>
      vertexNumbers(graph, ids.slice(0, MOST_NUMBERED)).map((v) => [v, piece + 1]),
    );
  const type = { size: 11, weight: 700, centred: true };
  return mark("piece-numbers", "top", ({ x, y, palette }) => [
    ...path(
      badges.map(([v]) => circle(x[v], y[v], 9)),
      { fill: palette.ink },
    ),
    ...badges.map(([v, piece]) => text([x[v], y[v] + 4], [[`${piece}`, palette.paper]], type)),
  ]);
}

const marksOf = oncePer((pieces: string[][], graph: Graph) => [
  washes(graph, pieces),
  numbers(graph, pieces),
]);

export function withPieces(scene: Scene, pieces?: string[][]): Scene {
  return pieces ? { ...scene, marks: [...scene.marks, ...marksOf(pieces, scene.graph)] } : scene;
}

export const showPieces: SceneFilter = (scene, { solver }) =>
  withPieces(scene, solver.fault?.place.pieces);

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
