import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { evaluate } from "../../../wasm/solver/index.ts";
import { items, type Items, NO_ITEMS, sameItems } from "../../figure/items.ts";
import { layoutAfter } from "../../figure/layout/drawing.ts";
import type { Cursor } from "../../figure/steps/cursor.ts";
import type { Bound } from "../../figure/words.ts";
import { stronger } from "../solving/bound.ts";
import {
  type Price,
  type Settings,
  type Solve,
  type SolverState,
  SolveScheduler,
} from "../solving/solver.ts";
import { EMPTY_INSTANCE, type Transaction, type UserDocument } from "./document.ts";
import { type History, NO_HISTORY, record, travel } from "./history.ts";

/** A message that stays over the graph until it is dismissed or other work is opened. */
export interface Notice {
  readonly tone: "note" | "error";
  readonly lines: readonly string[];
  /** Goes with the next edit, or as the playback starts. */
  readonly passing?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export interface State {
  readonly doc: UserDocument;
  /** Goes up when other work is opened, or brought back by undo, as opposed to edited. */
  readonly openings: number;
  readonly history: History;
  readonly settings: Settings;
  readonly solver: SolverState;
  /** The best that any method has proven of this instance's optimum. */
  readonly bound?: Bound;
  readonly selection: Items;
  /** What the pointer or the focus rests on, in the graph or in a panel. */
  readonly pointed: Items;
  readonly cursor?: Cursor;
  readonly notice?: Notice;
  /** For the live region. A new object each time, so that a repeat is spoken too. */
  readonly spoken: { readonly text: string };
}

export type Listener = (state: State, before: State) => void;

function sizes(instance: Instance): number[] {
  const { edges, demands, rules = [] } = instance;
  return [graphOf(instance).ids.length, edges.length, demands.length, rules.length];
}

/** Numbers keep their meaning as long as no list has lost a member. */
function keepsNumbers(before: Instance, after: Instance): boolean {
  const earlier = sizes(before);
  return sizes(after).every((size, list) => size >= earlier[list]);
}

/** All that one `<prize-forest>` knows. Views read `state` and call the methods. */
export class Store {
  private current: State = {
    doc: { instance: EMPTY_INSTANCE },
    openings: 0,
    history: NO_HISTORY,
    settings: {},
    solver: { status: "idle" },
    selection: NO_ITEMS,
    pointed: NO_ITEMS,
    spoken: { text: "" },
  };
  private readonly listeners = new Set<Listener>();
  private readonly scheduler: SolveScheduler;
  private gesture?: string;

  constructor(solve: Solve, price: Price = evaluate) {
    this.scheduler = new SolveScheduler(solve, price, (solver) => {
      const { bound } = this.current;
      this.update({ solver, bound: solver.result ? stronger(bound, solver.result) : bound });
    });
  }

  get state(): State {
    return this.current;
  }

  get instance(): Instance {
    return this.current.doc.instance;
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Shows other work. With `say` this is the user's own act, and undo brings the old work back. */
  open(doc: UserDocument, say?: string): void {
    const { history, doc: before, openings } = this.current;
    this.gesture = undefined;
    this.changeDocument(
      { ...doc, lineage: {} },
      {
        openings: openings + 1,
        history:
          say === undefined || openings === 0 ? NO_HISTORY : record(history, before, say, false),
        selection: NO_ITEMS,
        notice: undefined,
        ...(say !== undefined && { spoken: { text: say } }),
      },
    );
  }

  edit({ instance, say, text, gesture, select }: Transaction): void {
    const { history, doc, selection } = this.current;
    if (instance === doc.instance && !text) return;
    const continued = gesture !== undefined && gesture === this.gesture;
    this.gesture = gesture;
    const layout = layoutAfter(doc, instance);
    const kept = (): Items =>
      selection !== NO_ITEMS && !text && keepsNumbers(doc.instance, instance)
        ? selection
        : NO_ITEMS;
    this.changeDocument(
      { ...doc, instance, layout, text: text ?? doc.text },
      {
        history: record(history, doc, say, continued),
        selection: select ? items(select) : kept(),
        ...(!continued && { spoken: { text: say } }),
      },
      gesture !== undefined,
    );
  }

  /** Takes back the gesture that is going on, and leaves no trace of it. */
  cancelGesture(): void {
    const { undo } = this.current.history;
    const last = this.gesture === undefined ? undefined : undo.at(-1);
    this.gesture = undefined;
    if (last) this.changeDocument(last.doc, { history: { undo: undo.slice(0, -1), redo: [] } });
  }

  /** Ends a drag or a run of typing, and says where it led. */
  endGesture(): void {
    const last = this.gesture === undefined ? undefined : this.current.history.undo.at(-1);
    this.gesture = undefined;
    if (last && last.say !== this.current.spoken.text) this.say(last.say);
  }

  undo(): void {
    this.travel("undo", "Undone");
  }

  redo(): void {
    this.travel("redo", "Redone");
  }

  select(some?: Partial<Items>): void {
    const selection = items(some);
    if (!sameItems(selection, this.current.selection)) this.update({ selection });
  }

  point(some?: Partial<Items>): void {
    const pointed = items(some);
    if (!sameItems(pointed, this.current.pointed)) this.update({ pointed });
  }

  seek(cursor: Cursor | undefined): void {
    const { cursor: before, notice } = this.current;
    if (before || !cursor) return this.update({ cursor });
    // The playback starts on a clear picture, without the cards that float over it.
    this.update({ cursor, selection: NO_ITEMS, notice: notice?.passing ? undefined : notice });
  }

  say(text: string): void {
    this.update({ spoken: { text } });
  }

  /** Says what the last edit led to, unless that edit is still going on. */
  sayOutcome(text: string): void {
    if (this.gesture === undefined) this.say(text);
  }

  notify(notice: Notice | undefined): void {
    this.update({ notice, ...(notice && { spoken: { text: notice.lines.join(" ") } }) });
  }

  configure(changes: Settings): void {
    const before = this.current.settings;
    const keys = Object.keys(changes) as (keyof Settings)[];
    if (keys.every((key) => changes[key] === before[key])) return;
    const settings = { ...before, ...changes };
    if (this.current.solver.status === "idle") this.update({ settings });
    else this.update({ settings, solver: this.scheduler.request(this.instance, settings) });
  }

  /** Takes in what another solve has proven, if that was of the present instance. */
  learn(instance: Instance, proven: Bound): void {
    const bound = stronger(this.current.bound, proven);
    if (instance === this.instance && bound !== this.current.bound) this.update({ bound });
  }

  solveAgain(): void {
    this.update({ solver: this.scheduler.request(this.instance, this.current.settings) });
  }

  keepSearching(): void {
    this.scheduler.keepGoing();
  }

  stopSolving(): void {
    this.scheduler.stop();
  }

  private travel(way: keyof History, verb: string): void {
    const entry = travel(this.current.history, this.current.doc, way);
    if (!entry) return this.say(`Nothing to ${way}`);
    this.gesture = undefined;
    const spoken = { text: `${verb}: ${entry.say}` };
    const { doc, openings } = this.current;
    this.changeDocument(entry.doc, {
      history: entry.history,
      selection: NO_ITEMS,
      spoken,
      ...(entry.doc.lineage !== doc.lineage && { openings: openings + 1, notice: undefined }),
    });
  }

  private changeDocument(doc: UserDocument, changes: Partial<State>, dragging = false): void {
    const { settings, solver, notice } = this.current;
    if (notice?.passing) changes = { notice: undefined, ...changes };
    if (doc.instance === this.instance && solver.status !== "idle") {
      return this.update({ doc, ...changes });
    }
    const next = this.scheduler.request(doc.instance, settings, dragging);
    this.update({
      doc,
      solver: next,
      bound: undefined,
      cursor: undefined,
      pointed: NO_ITEMS,
      ...changes,
    });
  }

  private update(changes: Partial<State>): void {
    const before = this.current;
    const state = (this.current = { ...before, ...changes });
    for (const listener of [...this.listeners]) listener(state, before);
  }
}
