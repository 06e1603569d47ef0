import {
  defaultDemandId,
  type Fields,
  type Instance,
  PARTS,
} from "../../../wasm/instance/index.ts";
import { LINE_END } from "../source.ts";
import { align } from "./align.ts";
import type { Part } from "./grammar.ts";
import { namesPrize } from "./read.ts";
import type { Token } from "./scanner.ts";
import { type Line, readLine } from "./statement.ts";
import { labelRule, valuesOf, writeStatement, writeText } from "./write.ts";

/** A line of the old text, and what becomes of it. */
interface Row extends Line {
  /** Undefined once the line is deleted. */
  text: string | undefined;
  indent: string;
  above: string[];
  below: string[];
}

/**
 * The old text, changed as little as it takes to say `instance`. Comments, spacing and the order of
 * lines stay. A line that cannot be read becomes a comment, so that nothing typed is lost.
 */
export function updateText(oldText: string, instance: Instance): string {
  if (oldText.trim() === "") return writeText(instance);
  const lineEnd = LINE_END.exec(oldText)?.[0] ?? "\n";
  const prizeIsName = namesPrize(oldText);
  const rows = oldText.split(LINE_END).map((text) => toRow(text, prizeIsName));
  const needsLabel = labelRule(instance);

  // The row below which a part goes if the text has none of it yet.
  let anchor = rows.find((row) => row.statement?.part === "version");
  for (const part of PARTS.slice(1)) {
    const oldRows = rows.filter((row) => row.statement?.part === part);
    const values = valuesOf(instance, part);
    const origins = align(oldValues(part, oldRows), values, keysOf(part));
    const kept = new Set(origins);
    let previous = oldRows.length > 0 ? undefined : anchor;
    values.forEach((value, index) => {
      if (origins[index] >= 0) {
        previous = oldRows[origins[index]];
        rewrite(previous, part, value, index);
      } else {
        const text = writeStatement(part, value, needsLabel(part, value, index));
        if (previous) previous.below.push(previous.indent + text);
        else insertFirst(rows, oldRows[0], text);
      }
    });
    oldRows.filter((_, index) => !kept.has(index)).forEach(remove);
    anchor = oldRows.at(-1) ?? anchor;
  }
  return rows.flatMap((row) => row.above.concat(row.text ?? [], row.below)).join(lineEnd);
}

function toRow(text: string, prizeIsName: boolean): Row {
  const line = readLine(text, prizeIsName);
  const indent = text.slice(0, line.tokens[0]?.from ?? 0);
  const row: Row = { ...line, text, indent, above: [], below: [] };
  if (line.error || (line.statement?.part === "version" && line.statement.value !== 1)) {
    return { ...row, statement: undefined, text: `${indent}# ${text.slice(indent.length)}` };
  }
  return row;
}

/** With the names that unnamed demands had. */
function oldValues(part: Part, rows: Row[]): unknown[] {
  const values = rows.map((row) => row.statement?.value);
  if (part !== "demands") return values;
  const taken = new Set((values as { id?: string }[]).map(({ id }) => id));
  return (values as Fields[]).map((value, i) => ({ id: defaultDemandId(i, taken), ...value }));
}

/** From the surest sign that two statements are the same one, down to standing in the same place. */
function keysOf(part: Part): ((value: unknown) => string)[] {
  return [
    (value) => writeStatement(part, value, false),
    (value) => {
      const { id, kind, source, target } = value as Fields;
      return JSON.stringify([id, kind, source, target]);
    },
    () => "",
  ];
}

function insertFirst(rows: Row[], firstOfPart: Row | undefined, text: string): void {
  const next = firstOfPart ?? rows.find((row) => row.statement);
  const last = rows[rows.length - 1];
  if (next) next.above.push(next.indent + text);
  else (last.tokens.length === 0 ? last.above : last.below).push(text);
}

function remove(row: Row): void {
  const last = row.tokens[row.tokens.length - 1];
  row.text = last.kind === "comment" ? row.indent + last.value : undefined;
}

function rewrite(row: Row, part: Part, value: unknown, index: number): void {
  const text = row.text ?? "";
  const labelled =
    part === "demands" &&
    (row.tokens[0].kind === "label" || (value as Fields).id !== defaultDemandId(index));
  const wanted = writeStatement(part, value, labelled);
  const says = ({ statement, tokens }: Line): boolean =>
    statement?.part === part &&
    writeStatement(part, statement.value, tokens[0].kind === "label") === wanted;
  if (says(row)) return;

  const patched = replaceValues(text, row.tokens, wanted);
  const end = row.tokens.findLast(({ kind }) => kind !== "comment")?.to;
  const after = text.slice(end).replace(/^#/, " #");
  row.text = says(readLine(patched)) ? patched : row.indent + wanted + after;
}

/** Swaps the names and numbers that differ, which keeps the user's spacing and wording. */
function replaceValues(text: string, tokens: Token[], wanted: string): string {
  const isValue = ({ kind, path }: Token): boolean => path !== undefined && kind !== "option";
  const [old, fresh] = [tokens.filter(isValue), readLine(wanted).tokens.filter(isValue)];
  if (old.length !== fresh.length) return text;
  let patched = "";
  let copied = 0;
  old.forEach(({ kind, value, from, to }, i) => {
    if (kind === "number" ? +value === +fresh[i].value : value === fresh[i].value) return;
    patched += text.slice(copied, from) + wanted.slice(fresh[i].from, fresh[i].to);
    copied = to;
  });
  return patched + text.slice(copied);
}
