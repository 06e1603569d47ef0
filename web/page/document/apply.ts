// What an edit makes of the document.
import { type Instance, numberedForm } from "../../../wasm/instance/index.ts";
import type { Bounded } from "../../../wasm/solver/index.ts";
import { followLayout } from "../../figure/layout/drawing.ts";
import type { Transaction, UserDocument } from "./document.ts";
import { compose, followAll, invert, type Mapping, SAME_NUMBERS } from "./mapping.ts";

/** The parts of an instance that its answer depends on. */
const ASKED = ["vertices", "edges", "root", "demands", "rules", "penaltyFactor"] as const;

/** Whether the two differ only in such things as the title, so that one result serves both. */
export function sharesResult(a: Instance, b: Instance): boolean {
  return ASKED.every((part) => a[part] === b[part]);
}

function alike(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object") return a === b;
  const [these, those] = [a, b].map((value) =>
    ArrayBuffer.isView(value) ? (value as Float64Array) : Object.values(value as object),
  );
  return these.length === those.length && these.every((item, i) => alike(item, those[i]));
}

/** A proof outlasts an edit only if the solver would be given the very same numbers. */
function bestAfter(doc: UserDocument, instance: Instance, mapping: Mapping): Bounded | undefined {
  const { problem } = numberedForm(instance);
  if (!doc.best || alike(numberedForm(doc.instance).problem, problem)) return doc.best;
  const standing = followAll(mapping, "edges", doc.best.edges, instance);
  const edges = standing.filter((e) => !instance.edges[e].forbidden);
  return { edges, cost: Infinity, lowerBound: 0, optimal: false };
}

/** Throws if the new instance is not valid. */
export function applyEdit(doc: UserDocument, edit: Transaction): UserDocument {
  const { instance, mapping = SAME_NUMBERS } = edit;
  const behind = doc.text?.behind ? doc.text : doc.text && { ...doc.text, behind: true as const };
  const text = edit.text ?? (instance === doc.instance ? doc.text : behind);
  const { sources, sinceRead } = edit.sources
    ? edit
    : { ...doc, sinceRead: doc.sources && compose(doc.sinceRead ?? SAME_NUMBERS, mapping) };
  const best = bestAfter(doc, instance, mapping);
  const layout = followLayout(doc, instance, invert({ vertices: mapping.vertices }).vertices);
  return { ...doc, instance, best, layout, text, sources, sinceRead };
}
