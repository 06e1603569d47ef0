import { rootsOf } from "../../../wasm/instance/index.ts";
import { items, type Items } from "../../figure/items.ts";
import { type Hit, hitTest } from "../../figure/picture/hit.ts";
import { demandRoutes, rolesOf } from "../../figure/picture/roles.ts";
import { edgeRoute, type Pixel, pointOn } from "../../figure/picture/routes.ts";
import { platesOf } from "../../figure/picture/rule-places.ts";
import type { Frame } from "../../figure/picture/types.ts";
import { ruleSentence } from "../../figure/rule-kinds.ts";
import { amount, describeDemand, ruleName } from "../../figure/words.ts";
import type { Point } from "../document/edits/graph.ts";
import { countOf } from "../document/mapping.ts";
import type { Editor } from "./editor.ts";
import { gridStep, pixelAt } from "./sketch.ts";

/** The view follows the cursor when it comes this close to a side. */
const MARGIN = 48;

/** Where an item is in the picture. */
export function pixelOfItem(frame: Frame, { kind, index }: Hit): Pixel {
  if (kind === "vertices") return [frame.x[index], frame.y[index]];
  if (kind === "edges") return pointOn(edgeRoute(frame, index), 0.5);
  if (kind === "rules")
    return (
      platesOf(frame).find(({ rule }) => rule === index)?.centre ?? [
        frame.width / 2,
        frame.height / 2,
      ]
    );
  const members = rolesOf(frame.scene.instance).members[index];
  if (members.length > 1) return pointOn(demandRoutes(frame, index)[0], 0.5);
  return [frame.x[members[0]] ?? 0, frame.y[members[0]] ?? 0];
}

/** The keyboard's stand-in for a pointer. It walks the grid, or jumps from item to item. */
export class KeyCursor {
  /** The item jumped to. It counts while the cursor stays there and no list changes its length. */
  private landed?: { hit: Hit; at: Point; count: number };

  constructor(private readonly editor: Editor) {}

  /** Starts on the selected vertex, or in the middle of the view. */
  get at(): Point {
    const { state, store, graph, workspace } = this.editor;
    if (state.cursor) return state.cursor;
    const v = store.state.selection.vertices.at(-1);
    if (v !== undefined) return { x: graph.x[v], y: graph.y[v] };
    const { width = 0, height = 0 } = workspace.graph.frame ?? {};
    return this.editor.settle(workspace.graph.pointAt([width / 2, height / 2]), true);
  }

  get hit(): Hit | undefined {
    const { landed, at } = this;
    if (landed?.at === at && landed.count === this.count(landed.hit.kind)) return landed.hit;
    const frame = this.frame();
    return frame && hitTest(frame, pixelAt(frame, at), 10);
  }

  /** What a command applies to: the selection, unless the cursor is on something outside it. */
  get targets(): Items {
    const { selection } = this.editor.store.state;
    const hit = this.editor.state.cursor && this.hit;
    if (!hit || selection[hit.kind].includes(hit.index)) return selection;
    return items({ [hit.kind]: [hit.index] });
  }

  step([dx, dy]: Pixel): void {
    const step = gridStep(this.editor.scale);
    const { x, y } = this.at;
    this.place(this.editor.settle({ x: x + dx * step, y: y + dy * step }, true));
    this.announce();
  }

  jump(kind: Hit["kind"], by: 1 | -1): void {
    const count = this.count(kind);
    const frame = this.frame();
    if (count === 0 || !frame) return this.editor.store.say(`There are no ${kind}`);
    const here = this.editor.state.cursor && this.hit;
    const from = here?.kind === kind ? here.index : by > 0 ? -1 : 0;
    const hit = { kind, index: (from + by + count) % count };
    const at = this.editor.workspace.graph.pointAt(pixelOfItem(frame, hit));
    this.landed = { hit, at, count };
    this.place(at);
    this.announce();
  }

  nudge([dx, dy]: Pixel): void {
    const { editor, targets, hit } = this;
    const { vertices } = targets;
    if (vertices.length === 0) return editor.store.say("There is no vertex here to move");
    const { graph } = editor;
    const lead = vertices.find((v) => v === hit?.index) ?? vertices[0];
    const step = gridStep(editor.scale);
    const to = { x: graph.x[lead] + dx * step, y: graph.y[lead] + dy * step };
    editor.move(graph, [...new Set([lead, ...vertices])], to);
    this.place({ x: editor.graph.x[lead], y: editor.graph.y[lead] });
  }

  enter(adding: boolean): void {
    const { editor, at, hit, targets } = this;
    this.place(at);
    if (hit && !adding && editor.state.tool === "move") editor.inspect(targets, "first");
    else editor.act(hit, at, adding);
  }

  private place(cursor: Point): void {
    this.editor.set({ cursor, verb: "Press Enter on" });
    const frame = this.frame();
    if (!frame) return;
    const [x, y] = pixelAt(frame, cursor);
    const { graph } = this.editor.workspace;
    const back = (value: number, low: number, high: number): number =>
      Math.max(low, Math.min(high, value)) - value;
    const pan: Pixel = [
      back(x, MARGIN, frame.width - MARGIN),
      back(y, MARGIN + graph.headroom, frame.height - MARGIN),
    ];
    if (pan[0] !== 0 || pan[1] !== 0) graph.panBy(pan);
  }

  private count(kind: Hit["kind"]): number {
    return countOf(this.editor.store.instance, kind);
  }

  /** Keys can come faster than frames. */
  private frame(): Frame | undefined {
    const { graph, store } = this.editor.workspace;
    if (graph.frame?.scene.instance !== store.instance) graph.draw();
    return graph.frame;
  }

  private announce(): void {
    const { hit, at } = this;
    const { store } = this.editor;
    store.point(hit && { [hit.kind]: [hit.index] });
    store.say(hit ? this.describe(hit) : `Empty, at ${amount(at.x)}, ${amount(at.y)}`);
  }

  private describe({ kind, index }: Hit): string {
    const { graph, store } = this.editor;
    const { instance } = store;
    const { result } = store.state.solver;
    if (kind === "vertices") {
      const id = graph.ids[index];
      const prize = rolesOf(instance).prizes.get(index);
      const penalty = prize === undefined ? "" : `, penalty ${amount(prize)}`;
      const chosen = result?.root === id ? ", the root that the solver chose" : "";
      return `Vertex ${id}${rootsOf(instance).includes(id) ? `, ${instance.roots ? "a" : "the"} root` : chosen}${penalty}`;
    }
    if (kind === "edges") {
      const { source, target, required, forbidden } = instance.edges[index];
      const pin = required ? ", required" : forbidden ? ", forbidden" : "";
      const built = result?.edges.includes(index) ? ", built" : "";
      return `Edge ${source} to ${target}, cost ${amount(graph.costs[index])}${pin}${built}`;
    }
    if (kind === "rules")
      return `${ruleName(instance, index)}. ${instance.rules && ruleSentence(instance.rules[index], instance)}`;
    const demand = instance.demands[index];
    return `${describeDemand(demand)}${result?.unmet.includes(demand.id) ? ", unmet" : ""}`;
  }
}
