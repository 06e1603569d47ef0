import type { Instance } from "../../../wasm/instance/index.ts";
import { type Algorithm, combineResults, type Result } from "../../../wasm/solver/index.ts";
import { items, type Items, NO_ITEMS, sameItems } from "../../figure/items.ts";
import type { Cursor } from "../../figure/steps/cursor.ts";
import { type Solve, type SolverState, SolveScheduler } from "../solving/solver.ts";
import { applyEdit, sharesResult } from "./apply.ts";
import { EMPTY_INSTANCE, toStartFrom, type Transaction, type UserDocument } from "./document.ts";
import { type History, NO_HISTORY, record, travel } from "./history.ts";
import { ALL_GONE, followItems, type Mapping, SAME_NUMBERS } from "./mapping.ts";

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
  /** From the instance before to this one, for those who hold numbers of their own. */
  readonly mapping: Mapping;
  readonly solver: SolverState;
  readonly selection: Items;
  /** What the pointer or the focus rests on, in the graph or in a panel. */
  readonly pointed: Items;
  readonly cursor?: Cursor;
  readonly notice?: Notice;
  /** For the live region. A new object each time, so that a repeat is spoken too. */
  readonly spoken: { readonly text: string };
}

export type Listener = (state: State, before: State) => void;

const TEXT_FIRST =
  "Nothing was changed, since the text has a mistake. Mend that first, or undo it.";

function withFinding(doc: UserDocument, result: Result | undefined): UserDocument {
  if (!result) return doc;
  const { edges, cost, optimal } = result;
  // A plan is only a forest to start from, however it compares at the penalty factor.
  if (result.plan) return edges === doc.best?.edges ? doc : { ...doc, best: toStartFrom(edges) };
  if (doc.instance.budget !== undefined) return doc;
  const found = { edges, cost, optimal, lowerBound: optimal ? cost : result.lowerBound };
  const best = doc.best ? combineResults(doc.best, found) : found;
  return best === doc.best ? doc : { ...doc, best };
}

/** All that one `<prize-forest>` knows. Views read `state` and call the methods. */
export class Store {
  private current: State = {
    doc: { instance: EMPTY_INSTANCE },
    openings: 0,
    history: NO_HISTORY,
    mapping: SAME_NUMBERS,
    solver: { status: "idle" },
    selection: NO_ITEMS,
    pointed: NO_ITEMS,
    spoken: { text: "" },
  };
  private readonly listeners = new Set<Listener>();
  private readonly scheduler: SolveScheduler;
  private gesture?: string;
  private traced = false;
  /** Asked before the user opens other work. */
  mayLeave = (): boolean => true;

  constructor(solve: Solve) {
    this.scheduler = new SolveScheduler(solve, (solver) =>
      this.update({ solver, doc: withFinding(this.current.doc, solver.result) }),
    );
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

  /**
   * Shows other work. With `say` this is the user's own act, and undo brings the old work back.
   * Without, it is the host page's, whose choice of method stays. Returns whether it was opened.
   */
  open(doc: UserDocument, say?: string): boolean {
    const { history, doc: before, openings } = this.current;
    const byUser = say !== undefined;
    if (byUser && !this.mayLeave()) return false;
    this.gesture = undefined;
    const algorithm = byUser ? undefined : before.algorithm;
    this.changeDocument({ algorithm, ...doc, lineage: doc.lineage ?? {} }, ALL_GONE, {
      openings: openings + 1,
      history:
        byUser && openings > 0
          ? record(history, { doc: before, say, mapping: ALL_GONE })
          : NO_HISTORY,
      notice: undefined,
      ...(byUser && { spoken: { text: say } }),
    });
    return true;
  }

  /** Returns whether the edit was taken. One that leaves no valid instance throws. */
  edit(edit: Transaction): boolean {
    const { instance, say, text, gesture, select, mapping = SAME_NUMBERS } = edit;
    const { history, doc } = this.current;
    if (instance === doc.instance && !text) return true;
    // The text and the drawing would part, and one of the two would have to be dropped.
    if (doc.text?.mistake && !text) {
      this.notify({ tone: "error", lines: [TEXT_FIRST], passing: true });
      return false;
    }
    const next = applyEdit(doc, edit);
    const continued = gesture !== undefined && gesture === this.gesture;
    this.gesture = gesture;
    this.changeDocument(next, mapping, {
      history: record(history, { doc, say, mapping }, continued),
      ...(select && { selection: items(select) }),
      ...(!continued && { spoken: { text: say } }),
    });
    return true;
  }

  /** Takes back that gesture if it is going on, and leaves no trace of it. */
  cancelGesture(gesture: string): void {
    const entry =
      gesture === this.gesture && travel(this.current.history, this.current.doc, "undo");
    if (!entry) return;
    this.gesture = undefined;
    this.changeDocument(entry.doc, entry.mapping, { history: { ...entry.history, redo: [] } });
  }

  /** Ends a drag or a run of typing, or only the one named, and says where it led. */
  endGesture(gesture = this.gesture): void {
    if (gesture !== this.gesture) return;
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

  /** This is no edit, and undo passes it by. */
  chooseAlgorithm(algorithm: Algorithm | undefined): void {
    const { doc } = this.current;
    if (algorithm !== doc.algorithm) this.solveAgain({ ...doc, algorithm });
  }

  /** From now on, answers come with their steps. */
  wantSteps(): void {
    if (this.traced) return;
    this.traced = true;
    this.solveAgain();
  }

  /** Takes in what another solve has found, if that was of the present instance. */
  learn(instance: Instance, found: Result): void {
    const { doc } = this.current;
    const wiser = instance === doc.instance ? withFinding(doc, found) : doc;
    if (wiser !== doc) this.update({ doc: wiser, solver: this.scheduler.learn(found) });
  }

  solveAgain(doc = this.current.doc): void {
    const { openings, solver } = this.current;
    const request = { ...doc, trace: this.traced };
    this.update({ doc, solver: openings > 0 ? this.scheduler.request(request) : solver });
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
    const isOther = entry.doc.lineage !== doc.lineage;
    const { algorithm } = isOther ? entry.doc : doc;
    this.changeDocument({ ...entry.doc, algorithm }, entry.mapping, {
      history: entry.history,
      spoken,
      ...(isOther && { openings: openings + 1, notice: undefined }),
    });
  }

  private changeDocument(doc: UserDocument, mapping: Mapping, changes: Partial<State>): void {
    const { doc: before, notice, selection, openings } = this.current;
    const followed = {
      mapping,
      selection: followItems(mapping, selection, doc.instance),
      ...((notice?.passing || doc.instance.budget !== before.instance.budget) && {
        notice: undefined,
      }),
      ...changes,
    };
    const sameWork =
      openings > 0 && doc.lineage === before.lineage && doc.algorithm === before.algorithm;
    if (sameWork && sharesResult(before.instance, doc.instance))
      return this.update({ doc: { ...doc, best: before.best }, ...followed });
    const request = { ...doc, trace: this.traced, dragging: this.gesture !== undefined };
    const next = this.scheduler.request(request, mapping);
    this.update({ doc, solver: next, cursor: undefined, pointed: NO_ITEMS, ...followed });
  }

  private update(changes: Partial<State>): void {
    const before = this.current;
    const state = (this.current = { ...before, ...changes });
    for (const listener of [...this.listeners]) listener(state, before);
  }
}
