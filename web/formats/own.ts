// The text format and JSON, read as a whole instance or as a part of one.
import {
  checkInstance,
  type Fields,
  graphOf,
  invalid,
  isFields,
  type Path,
} from "../../wasm/instance/index.ts";
import { pathOffset } from "./json-syntax.ts";
import { noteLookalikes } from "./lookalikes.ts";
import { type Position, positionAt, withPositions } from "./source.ts";
import { takeStartLine, usableStart } from "./start.ts";
import { locate, readStatements } from "./text/read.ts";
import type { Input, Reading, Statements } from "./types.ts";

/** Every error has a line and a column. */
function check(value: unknown, find: Required<Statements>["find"]): Reading {
  const instance = withPositions(() => checkInstance(value), find);
  return { instance, notes: noteLookalikes(graphOf(instance).ids, instance.vertices?.length) };
}

export function textStatements(text: string): Required<Statements> {
  return { fields: readStatements(text), find: (path, column) => locate(text, path, column) };
}

export function readWholeText({ text }: Input): Reading {
  const { fields, find } = textStatements(text);
  if (!/^\s*[^\s#]/m.test(text)) throw invalid("The file has only comments, and so no edges.");
  const reading = check(fields, find);
  const { text: own, start } = takeStartLine(text);
  return { ...reading, text: own, ...(start && { start: usableStart(reading.instance, start) }) };
}

const findIn =
  (text: string) =>
  (path: Path): Position =>
    positionAt(text, pathOffset(text, path));

export function readJson({ text, json }: Input): Reading {
  const value = json();
  const { algorithm, edgeCost, start } = isFields(value) ? value : ({} as Fields);
  if (algorithm !== undefined && edgeCost !== undefined)
    throw invalid("This is an answer, without its problem. Open the file that File, Save writes.");
  const reading = check(value, findIn(text));
  return start === undefined
    ? reading
    : { ...reading, start: usableStart(reading.instance, start) };
}

/** All is checked but the root, the demands and the rules, which may name what another file has. */
export function jsonStatements({ text, json }: Input): Statements {
  const value = json();
  const { root, roots, ...rest } = isFields(value) ? value : ({} as Fields);
  const lists = Object.entries(rest).filter(
    ([field, list]) => ["demands", "rules"].includes(field) && Array.isArray(list),
  );
  const graph = { edges: [], ...rest, ...Object.fromEntries(lists.map(([field]) => [field, []])) };
  const { instance } = check(isFields(value) ? graph : value, findIn(text));
  return { fields: { ...instance, root, roots, ...Object.fromEntries(lists) }, find: findIn(text) };
}
