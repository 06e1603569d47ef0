// The work as text: what to show for it, and what typing makes of it.
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import type { Items } from "../../figure/items.ts";
import { leftOutOfText } from "../../formats/notes.ts";
import { readText } from "../../formats/text/read.ts";
import { updateText } from "../../formats/text/update.ts";
import { writeText } from "../../formats/text/write.ts";
import type { Transaction, UserDocument } from "../document/document.ts";
import { matchItems } from "../document/match.ts";
import { faultOf } from "../solving/fault.ts";

/** What an instance holds and the text format does not. */
const UNWRITTEN = ["data", "key", "course"] as const;

/** The user's text, brought up to date with edits made elsewhere. */
export function shownText({ instance, text }: UserDocument): string {
  if (!text) return writeText(instance);
  return text.behind ? updateText(text.source, instance) : text.source;
}

/** Gives the items of a typed instance what their forerunners had and text cannot say. */
function withUnwritten(typed: Instance, earlier: Instance, mapping: Items): Instance {
  const filled = { ...typed };
  for (const kind of ["vertices", "edges", "demands"] as const) {
    const { ids } = graphOf(typed);
    let list: object[] | undefined;
    earlier[kind]?.forEach((item, old) => {
      const kept = Object.entries(item).filter(([field]) =>
        UNWRITTEN.some((name) => name === field),
      );
      const number = mapping[kind][old];
      if (kept.length === 0 || number < 0) return;
      // A vertex that only edges name needs an entry to hold them.
      list ??=
        kind === "vertices" ? ids.map((id, v) => typed.vertices?.[v] ?? { id }) : [...typed[kind]];
      list[number] = { ...Object.fromEntries(kept), ...list[number] };
    });
    if (list) Object.assign(filled, { [kind]: list });
  }
  return filled;
}

/**
 * The edit that makes this the work's text. `first` is the instance as it was before the typing
 * began, so that a line which is cut and later pasted keeps its columns.
 */
export function typeText(doc: UserDocument, source: string, first = doc.instance): Transaction {
  const { instance: before } = doc;
  const edit = { say: "Edited the text", gesture: "typing", instance: before, text: { source } };
  let typed: Instance;
  try {
    typed = readText(source);
  } catch (error) {
    return { ...edit, text: { source, mistake: faultOf(error).message } };
  }
  // A change to a comment needs no new solve.
  if (writeText(typed) === writeText(before)) return edit;
  const mapping = matchItems(before, typed);
  let instance = withUnwritten(typed, before, mapping);
  if (first !== before && leftOutOfText(first).length > 0)
    instance = withUnwritten(instance, first, matchItems(first, typed));
  return { ...edit, instance, mapping };
}
