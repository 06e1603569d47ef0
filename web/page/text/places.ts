// Between offsets in the editor and places in the instance.
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Items } from "../../figure/items.ts";
import { isListPart } from "../../formats/text/grammar.ts";
import { locate } from "../../formats/text/read.ts";
import { readLine, tokenizeLine } from "../../formats/text/statement.ts";
import type { Fault } from "../solving/fault.ts";

/** The reader's faults come with a line. The solver's have only a path, which is looked up. */
export function diagnosticOf(doc: Text, { message, place }: Fault): Diagnostic {
  const looked =
    place.line === undefined && place.path
      ? locate(doc.toString(), place.path, place.column)
      : undefined;
  const { line: number = 1, column = 1 } = looked ?? place;
  const line = doc.line(Math.min(number, doc.lines));
  const token = tokenizeLine(line.text).find(({ to }) => to >= column);
  const end = looked ? looked.endColumn - 1 : (token?.to ?? column - 1);
  const offset = (within: number): number => line.from + Math.min(within, line.length);
  return {
    severity: "error",
    from: offset(column - 1),
    to: offset(end),
    message: looked ? `Line ${number}, column ${column}: ${message}` : message,
  };
}

/** What the line at this offset says, in a text without mistakes. */
export function itemAt(doc: Text, offset: number): Partial<Items> {
  const { number, text } = doc.lineAt(offset);
  const part = readLine(text).statement?.part;
  if (!part || !isListPart(part)) return {};
  const above = [...doc.iterLines(1, number)];
  return { [part]: [above.filter((line) => readLine(line).statement?.part === part).length] };
}

/** One replacement, as short as it can be, so that the caret and the scrolling stay put. */
export function changeBetween(
  before: string,
  after: string,
): { from: number; to: number; insert: string } | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
