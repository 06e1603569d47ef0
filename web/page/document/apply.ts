// What an edit makes of the document.
import { type Instance, numberedForm } from "../../../wasm/instance/index.ts";
import type { Bounded } from "../../../wasm/solver/index.ts";
import { followLayout } from "../../figure/layout/drawing.ts";
import { toStartFrom, type Transaction, type UserDocument } from "./document.ts";
import { withFields } from "./edits/checks.ts";
import { compose, followAll, invert, SAME_NUMBERS } from "./mapping.ts";

/** The parts of an instance that its answer depends on. */
const ASKED = [
  "vertices",
  "edges",
  "root",
  "roots",
  "demands",
  "rules",
  "penaltyFactor",
  "budget",
] as const;

/** Whether the two differ only in such things as the title, so that one result serves both. */
export function sharesResult(a: Instance, b: Instance): boolean {
  return ASKED.every((part) => a[part] === b[part]);
}

/** Whether the solver would be given the very same numbers. */
function alike(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object") return a === b;
  const [these, those] = [a, b].map((value) =>
    ArrayBuffer.isView(value) ? (value as Float64Array) : Object.values(value as object),
  );
  return these.length === those.length && these.every((item, i) => alike(item, those[i]));
}

/** A forest for the next solve to start from, of which nothing is proven. */
function startAfter({ best }: UserDocument, edit: Transaction): Bounded | undefined {
  const { instance, mapping = SAME_NUMBERS, start } = edit;
  const forest = start ?? (best && followAll(mapping, "edges", best.edges, instance));
  const edges = forest?.filter((e) => !instance.edges[e].forbidden);
  return edges && toStartFrom(edges);
}

/** Throws if the new instance is not valid. */
export function applyEdit(doc: UserDocument, edit: Transaction): UserDocument {
  const { mapping = SAME_NUMBERS } = edit;
  const { problem } = numberedForm(edit.instance);
  const isSameProblem = alike(numberedForm(doc.instance).problem, problem);
  // The text may still have the story's line after the instance has lost it.
  const storyHolds =
    isSameProblem &&
    doc.instance.budget === edit.instance.budget &&
    doc.instance.description === doc.story;
  const dropsStory =
    doc.story !== undefined && edit.instance.description === doc.story && !storyHolds;
  const instance = dropsStory
    ? withFields(edit.instance, { description: undefined })
    : edit.instance;
  const typed = edit.text ?? doc.text;
  const fallsBehind = (!edit.text || dropsStory) && !typed?.behind;
  const text = typed && fallsBehind ? { ...typed, behind: true as const } : typed;
  const { sources, sinceRead } = edit.sources
    ? edit
    : { ...doc, sinceRead: doc.sources && compose(doc.sinceRead ?? SAME_NUMBERS, mapping) };
  const best = isSameProblem ? doc.best : startAfter(doc, edit);
  const layout = followLayout(doc, instance, invert({ vertices: mapping.vertices }).vertices);
  return { ...doc, instance, best, layout, text, sources, sinceRead };
}
