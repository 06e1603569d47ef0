// The work as text: what to show for it, and what typing makes of it.
import type { Instance } from "../../../wasm/instance/index.ts";
import { LINE_END } from "../../formats/source.ts";
import { readText } from "../../formats/text/read.ts";
import { updateText } from "../../formats/text/update.ts";
import { writeText } from "../../formats/text/write.ts";
import type { State, Store } from "../document/store.ts";
import { type Fault, faultOf } from "../solving/solver.ts";

const TYPING = { say: "Edited the text", gesture: "typing" };

/** The instance that was on show when the text was last typed in. */
function basisOf({ doc: { text, instance } }: State): Instance {
  return text?.instance ?? text?.basis ?? instance;
}

/** Makes comments of the lines that the last good instance does not hold. */
function setAside(broken: string, lastGood: Instance): string {
  const kept = new Map<string, number>();
  for (const line of updateText(broken, lastGood).split(LINE_END)) {
    kept.set(line, (kept.get(line) ?? 0) + 1);
  }
  const lines = broken.split(LINE_END).map((line) => {
    const copies = kept.get(line) ?? 0;
    kept.set(line, copies - 1);
    return copies > 0 || line.trim() === "" ? line : `# ${line}`;
  });
  return lines.join("\n");
}

/** The user's text, brought up to date with edits made elsewhere. Nothing typed is dropped. */
export function shownText(state: State): string {
  const { instance, text } = state.doc;
  if (!text) return writeText(instance);
  const basis = basisOf(state);
  if (basis === instance) return text.source;
  return updateText(text.instance ? text.source : setAside(text.source, basis), instance);
}

/** Keeps a keystroke without reading it, which `readTyped` does once the typing pauses. */
export function keepTyped(store: Store, source: string): void {
  store.edit({ ...TYPING, instance: store.instance, text: { source, basis: store.instance } });
}

/** Makes the text the instance, if it is still unread. Returns what is wrong with it, if anything. */
export function readTyped(store: Store): Fault | undefined {
  const { instance: before, text } = store.state.doc;
  if (!text || text.instance || basisOf(store.state) !== before) return undefined;
  let instance: Instance;
  try {
    instance = readText(text.source);
  } catch (error) {
    return faultOf(error);
  }
  // Undo has led to a text that was never read. Reading it now would be an edit that undo cannot pass.
  if (store.state.history.redo.length > 0) return undefined;
  // A change to a comment needs no new solve.
  if (JSON.stringify(instance) === JSON.stringify(before)) instance = before;
  store.edit({ ...TYPING, instance, text: { source: text.source, instance } });
  return undefined;
}
