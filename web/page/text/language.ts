// Highlighting and completion. Both ask the reader of the text format, so they cannot disagree with it.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { describeDemand } from "../../figure/words.ts";
import { type Keyword, SYNTAX } from "../../formats/text/grammar.ts";
import { expectedAfter, tokenizeLine } from "../../formats/text/statement.ts";
import { writeName } from "../../formats/text/write.ts";

const MOST_COMPLETIONS = 100;
/** The word at the caret: a quote that is still open, or else a bare word, which may be empty. */
const LAST_WORD = /^(?:[^"]|"(?:[^"\\]|\\.)*")*?("(?:[^"\\]|\\.)*|[^\s"=:,]*)$/;
/** No line that is written by hand is longer, and looking for its last word would take long. */
const LONGEST_COMPLETED_LINE = 2000;

function colour({ state, visibleRanges }: EditorView): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (const visible of visibleRanges) {
    for (let next = visible.from; next <= visible.to;) {
      const line = state.doc.lineAt(next);
      for (const { kind, from, to } of tokenizeLine(line.text)) {
        const start = Math.max(visible.from, line.from + from);
        const end = Math.min(visible.to, line.from + to);
        if (start < end) marks.push(Decoration.mark({ class: `token-${kind}` }).range(start, end));
      }
      next = line.to + 1;
    }
  }
  return Decoration.set(marks, true);
}

export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: colour(view),
    update(update: ViewUpdate): void {
      if (update.docChanged || update.viewportChanged) this.marks = colour(update.view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

function* candidates(start: string, instance: Instance): Generator<Completion & { name: string }> {
  const { words, names } = expectedAfter(start);
  for (const name of words) {
    const detail = Object.hasOwn(SYNTAX, name) ? SYNTAX[name as Keyword].example : "";
    yield { name, label: name, detail: detail.slice(name.length), apply: `${name} ` };
  }
  if (names === "vertex") {
    for (const name of graphOf(instance).ids) yield { name, label: writeName(name) };
  } else if (names === "demand") {
    for (const demand of instance.demands) {
      yield { name: demand.id, label: writeName(demand.id), detail: describeDemand(demand) };
    }
  }
}

/** The keywords and names that may stand at the caret and begin as the word there does. */
export function complete(context: CompletionContext, instance: Instance): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  if (before.length > LONGEST_COMPLETED_LINE) return null;
  const word = LAST_WORD.exec(before)?.[1] ?? "";
  if (word === "" && !context.explicit) return null;
  const begun = word.replace(/^"/, "").toLowerCase();
  const options: Completion[] = [];
  for (const option of candidates(before.slice(0, before.length - word.length), instance)) {
    if (option.label !== word && option.name.toLowerCase().startsWith(begun)) options.push(option);
    if (options.length === MOST_COMPLETIONS) break;
  }
  return { from: context.pos - word.length, options, filter: false };
}
