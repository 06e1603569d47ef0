import type { RuleKind } from "../../../wasm/instance/index.ts";
import { ITEM_KINDS, type Items } from "../../figure/items.ts";
import { type DrawnGraph, drawnGraph } from "../../figure/layout/drawing.ts";
import { boundsOf, roundCoordinate } from "../../figure/layout/layout.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import type { Pixel } from "../../figure/picture/routes.ts";
import { counted } from "../../figure/words.ts";
import { Signal } from "../controls/signal.ts";
import type { Workspace } from "../controls/view.ts";
import type { Transaction } from "../document/document.ts";
import { deleteItems } from "../document/edits/delete.ts";
import { addVertex, joinInOrder, moveVertices, type Point } from "../document/edits/graph.ts";
import {
  demandConnection,
  prizeDemand,
  setPrize,
  startingPrize,
  tidy,
} from "../document/edits/strokes.ts";
import type { State, Store } from "../document/store.ts";
import { startRule } from "../rules/starters.ts";
import { gridStep, type Sketch } from "./sketch.ts";
import { type Tool, TOOLS, type Verb } from "./tools.ts";

/** The field of the inspector that is wanted: its first, the one that holds an amount, or none. */
export type Field = "first" | "amount" | "card";

interface EditorState extends Sketch {
  readonly verb: Verb;
  readonly dragging: boolean;
  /** The inspector shows while this is the selection. One made in a panel is edited there. */
  readonly inspected?: Items;
  /** What was drawn just now. Typing names it, or gives its cost. */
  readonly placed?: Hit;
  /** The card is open only to take that name or cost. */
  readonly naming?: Items;
  /** The selection whose field was left just now. */
  readonly typedIn?: Items;
  readonly answerOnly: boolean;
}

/** What the tools do, whether a mouse, a finger or the keyboard asks for it. */
export class Editor {
  readonly changed = new Signal();
  readonly fieldWanted = new Signal<Field>();
  readonly store: Store;
  state: EditorState = {
    tool: "move",
    snap: false,
    dragging: false,
    answerOnly: false,
    verb: matchMedia("(pointer: coarse)").matches ? "Tap" : "Click",
  };

  constructor(readonly workspace: Workspace) {
    this.store = workspace.store;
  }

  get graph(): DrawnGraph {
    return drawnGraph(this.store.state.doc);
  }

  get scale(): number {
    return this.workspace.graph.frame?.camera.k ?? 1;
  }

  set(changes: Partial<EditorState>): void {
    const keys = Object.keys(changes) as (keyof EditorState)[];
    if (keys.every((key) => changes[key] === this.state[key])) return;
    this.state = { ...this.state, ...changes };
    this.changed.send();
    this.workspace.stage.changed.send();
  }

  choose(tool: Tool): void {
    // What a drawing tool leaves selected was not picked.
    if (tool === "select" && this.state.tool !== "move") this.store.select();
    const answerOnly = this.state.answerOnly && tool !== "draw";
    this.set({ tool, answerOnly, from: undefined, inspected: undefined, placed: undefined });
    this.store.say(`${TOOLS[tool].label} tool`);
  }

  /** The camera stays still, so that what was drawn is where it was drawn. */
  edit(transaction: Transaction): boolean {
    this.workspace.graph.hold();
    return this.store.edit(transaction);
  }

  /** Hears of each change of the instance. The card stays with its items. */
  follow({ selection }: State, before: State): void {
    const inspected = this.state.inspected === before.selection ? selection : undefined;
    this.set({ inspected, from: undefined, placed: undefined });
  }

  /** Where a vertex goes that is put at this point: on the grid, or to about a pixel. */
  settle({ x, y }: Point, snap = this.state.snap): Point {
    const step = snap ? gridStep(this.scale) : 10 ** Math.floor(Math.log10(2 / this.scale));
    const { width, height } = boundsOf(this.graph);
    const round = (value: number): number =>
      roundCoordinate(Math.round(value / step) * step, Math.max(width, height));
    return { x: round(x), y: round(y) };
  }

  inspect(some: Partial<Items> = this.store.state.selection, field?: Field): void {
    this.store.select(some);
    this.set({ inspected: this.store.state.selection });
    if (field) this.fieldWanted.send(field);
  }

  /** A click, a tap or Enter. */
  act(hit: Hit | undefined, at: Point, adding: boolean): void {
    const { tool, from } = this.state;
    const vertex = hit?.kind === "vertices" ? hit.index : undefined;
    if (adding || tool === "select") return this.toggle(hit);
    if (hit && from !== undefined && from === vertex && tool === "draw") return this.name(hit);
    if (from !== undefined) return this.link(from, vertex, at);
    if (vertex !== undefined && tool === "prize") return this.award(vertex);
    if (vertex !== undefined && tool !== "move") {
      this.store.select({ vertices: [vertex] });
      this.set({ from: vertex, tip: undefined, inspected: undefined });
      return this.store.say(`From ${this.graph.ids[vertex]}. Choose the other end.`);
    }
    const empty = this.graph.ids.length === 0;
    if (!hit && (tool === "draw" || empty)) return this.add(at);
    if (hit) this.inspect({ [hit.kind]: [hit.index] });
    else this.dismiss();
  }

  add(at: Point): void {
    this.set({ tool: "draw", inspected: undefined, answerOnly: false });
    if (this.edit(addVertex(this.store.state.doc, this.settle(at))))
      this.set({ placed: { kind: "vertices", index: this.graph.ids.length - 1 } });
  }

  /** Opens the card for what is about to be typed. */
  name({ kind, index }: Hit): void {
    this.inspect({ [kind]: [index] }, "first");
    this.set({ naming: this.store.state.selection, from: undefined });
  }

  /** A card that typing opened goes again, so that it is not in the way of the next click. */
  leaveCard(): void {
    this.set({ typedIn: this.store.state.selection });
    if (this.state.naming === this.store.state.selection && this.state.tool === "draw")
      this.dismiss();
  }

  /** Ends an edge or a demand. An edge that ends on nothing brings a new vertex with it. */
  link(from: number, to: number | undefined, at: Point): void {
    this.dismiss();
    const { doc } = this.store.state;
    if (to === from) return;
    if (this.state.tool === "demand") {
      if (to !== undefined) this.connect([from, to]);
      return;
    }
    const grown = to === undefined ? addVertex(doc, this.settle(at)) : doc;
    if (!this.edit(joinInOrder(grown, [from, to ?? this.graph.ids.length]))) return;
    const [kind, list] =
      to === undefined
        ? (["vertices", this.graph.ids] as const)
        : (["edges", this.graph.costs] as const);
    this.set({ placed: { kind, index: list.length - 1 } });
  }

  /** Over the selection. */
  makeRule(kind: RuleKind): void {
    if (this.edit(startRule(this.store.instance, kind, this.store.state.selection)))
      this.inspect(undefined, this.amountField && "first");
  }

  find(v: number): void {
    this.workspace.graph.centreOn(v);
    this.set({ cursor: undefined });
    this.inspect({ vertices: [v] });
    this.store.say(`Found ${this.graph.ids[v]}`);
  }

  toggleAnswerOnly(): void {
    // What is drawn next would not show.
    this.set({ answerOnly: !this.state.answerOnly, tool: "move", from: undefined });
    this.store.say(`Unused edges are ${this.state.answerOnly ? "hidden" : "shown"}`);
  }

  connect(vertices: readonly number[]): void {
    if (this.edit(demandConnection(this.store.state.doc, vertices)))
      this.inspect(undefined, this.amountField);
  }

  /** Moves the vertices as one, from where they lie in `start`, so that the first lands on `to`. */
  move(start: DrawnGraph, vertices: readonly number[], to: Point, snap = this.state.snap): void {
    const [lead] = vertices;
    const { x, y } = this.settle(to, snap);
    if (x === this.graph.x[lead] && y === this.graph.y[lead]) return;
    const { width, height } = boundsOf(start);
    const round = (value: number): number => roundCoordinate(value, Math.max(width, height));
    const place = (v: number): Point => ({
      x: round(x + start.x[v] - start.x[lead]),
      y: round(y + start.y[v] - start.y[lead]),
    });
    const places = new Map(vertices.map((v) => [start.ids[v], place(v)]));
    this.edit({ ...moveVertices(this.store.state.doc, places), gesture: "move" });
  }

  /** A Backspace right after typing is meant for the text. */
  remove(some: Items, key?: string): void {
    if (key === "Backspace" && some === this.state.typedIn) return this.inspect(some, "first");
    this.edit(deleteItems(this.store.state.doc, some));
  }

  toggleSnap(): void {
    this.set({ snap: !this.state.snap });
    this.store.say(`Snap to grid is ${this.state.snap ? "on" : "off"}`);
  }

  tidy(): void {
    if (this.graph.ids.length === 0) return;
    const tidied = tidy(this.store.instance);
    if (!this.edit(tidied)) return;
    this.workspace.graph.fit();
    const lines = [`${tidied.say}, so no cost has changed.`];
    if (tidied.pinned > 0) this.store.notify({ tone: "note", lines, passing: true });
  }

  selectWithin([ax, ay]: Pixel, [bx, by]: Pixel, kept: readonly number[]): void {
    const { frame } = this.workspace.graph;
    const inside = frame?.vertices.filter(
      (v) =>
        (frame.x[v] - ax) * (frame.x[v] - bx) <= 0 && (frame.y[v] - ay) * (frame.y[v] - by) <= 0,
    );
    this.inspect({ vertices: [...new Set([...kept, ...(inside ?? [])])] });
  }

  saySelection(): void {
    const { selection } = this.store.state;
    const count = ITEM_KINDS.reduce((sum, kind) => sum + selection[kind].length, 0);
    this.store.say(`${counted(count, "item")} selected`);
  }

  /** Drops the selection and whatever was half drawn. */
  dismiss(): void {
    this.store.select();
    this.set({ from: undefined, tip: undefined, inspected: undefined });
  }

  /** On a touch screen, a focused field would cover the drawing with a keyboard. */
  private get amountField(): Field | undefined {
    return this.state.verb === "Tap" ? undefined : "amount";
  }

  private award(v: number): void {
    const { instance } = this.store;
    if (prizeDemand(instance, this.graph.ids[v]) < 0) {
      this.edit(setPrize(instance, v, startingPrize(instance)));
    }
    this.inspect({ vertices: [v] }, this.amountField);
  }

  private toggle(hit: Hit | undefined): void {
    if (!hit) return this.dismiss();
    const { selection } = this.store.state;
    const others = selection[hit.kind].filter((index) => index !== hit.index);
    const isNew = others.length === selection[hit.kind].length;
    this.inspect({ ...selection, [hit.kind]: isNew ? [...others, hit.index] : others });
    this.saySelection();
  }
}
