import {
  type Amounts,
  DEMAND_KINDS,
  type Fields,
  FRAMES,
  isRuleKind,
  type ParameterType,
  RULE_KINDS,
  RULES,
  show,
  suggest,
} from "../../../wasm/instance/index.ts";
import { type Keyword, KEYWORDS, type Part, SYNTAX } from "./grammar.ts";
import { type Expectation, LineError, Scanner, type Token } from "./scanner.ts";

/** What one line says. Only its syntax has been checked. */
export interface Statement {
  part: Part;
  /** As JSON would hold it: an item of the part's list, or the part's one value. */
  value: unknown;
}

export interface Line {
  tokens: Token[];
  expected: Expectation;
  /** Neither of these two is set for a blank line or a comment. */
  statement?: Statement;
  error?: LineError;
}

/** `prize 5` means `penalty 5`, unless the text has a vertex or a demand of that name. */
export function readLine(text: string, prizeIsName = false): Line {
  const scanner = new Scanner(text, prizeIsName);
  const line: Line = { tokens: scanner.tokens, expected: scanner.expected };
  try {
    if (scanner.atWord(KEYWORDS) || !scanner.atEnd()) line.statement = readStatement(scanner);
  } catch (error) {
    if (!(error instanceof LineError)) throw error;
    line.error = error;
  }
  scanner.finish();
  return line;
}

/** For highlighting. Every line stands alone, and a broken one has tokens too. */
export function tokenizeLine(text: string): Token[] {
  return readLine(text).tokens;
}

/** For completion: what may follow `start`, a line up to the word being typed. */
export function expectedAfter(start: string): Expectation {
  const { tokens, expected } = readLine(start);
  if (tokens.at(-1)?.kind === "comment") return { words: [] };
  return { ...expected, words: [...new Set(expected.words)] };
}

function readStatement(scanner: Scanner): Statement {
  const id = scanner.atLabel() ? scanner.name("label", ["id"]) : undefined;
  if (id !== undefined) scanner.sign(":");
  const allowed = id === undefined ? KEYWORDS : [...DEMAND_KINDS, "prize" as const, ...RULE_KINDS];
  const keyword = scanner.word("keyword", allowed);
  if (!keyword) {
    if (id !== undefined) {
      scanner.example = `ferry: ${SYNTAX.connect.example}`;
      scanner.unexpected("connect, reach, balance or a rule after a name and a colon");
    }
    const word = scanner.peek() || scanner.unexpected("a statement such as edge a b 4");
    scanner.fail(`unknown statement ${show(word)}. ${suggest(word, KEYWORDS)}`);
  }
  scanner.example = SYNTAX[keyword].example;
  const value = readValue(scanner, keyword);
  if (!scanner.atEnd()) scanner.unexpected("the end of the line");
  return {
    part: SYNTAX[keyword].part,
    value:
      id === undefined
        ? value
        : { [isRuleKind(keyword) ? "name" : "id"]: id, ...(value as Fields) },
  };
}

function readValue(scanner: Scanner, keyword: Keyword): unknown {
  const { options } = SYNTAX[keyword];
  if (isRuleKind(keyword)) {
    const { members: field, type } = RULES[keyword];
    const members =
      field === "demands"
        ? readNames(scanner, "demand", [field], options)
        : readAmounts(scanner, field === "weights" ? "demand" : "vertex", field, options);
    return readOptions(scanner, { kind: keyword, [field]: members }, options, type);
  }
  switch (keyword) {
    case "prizeforest":
      return scanner.number("the version", []);
    case "factor":
    case "budget":
      return scanner.number(`the ${keyword}`, []);
    case "prize":
      return {
        reach: scanner.name("vertex", ["reach"]),
        penalty: scanner.number("the penalty", ["penalty"]),
      };
    case "title":
    case "description":
      return scanner.rest(keyword, []);
    case "root":
      return scanner.name("vertex", []);
    case "roots":
      return readNames(scanner, "vertex", [], options);
    case "map":
      return readMap(scanner);
    case "vertex": {
      const id = scanner.name("vertex", ["id"]);
      if (!scanner.word("option", ["at"]) && scanner.atEnd()) return { id };
      const vertex = { id, x: scanner.number("x", ["x"]), y: scanner.number("y", ["y"]) };
      if (!scanner.word("option", ["position"])) return vertex;
      const axes = ["the longitude", "the latitude"];
      return { ...vertex, position: axes.map((axis, i) => scanner.number(axis, ["position", i])) };
    }
    case "edge": {
      const source = scanner.name("vertex", ["source"]);
      const target = scanner.name("vertex", ["target"]);
      const edge: Fields = { source, target };
      const pins = options.slice(1);
      if (scanner.word("option", ["cost"]) || !(scanner.atWord(pins) || scanner.atEnd())) {
        edge.cost = scanner.number("the cost", ["cost"]);
      }
      const pin = scanner.word("option", pins);
      if (pin) edge[pin] = true;
      return edge;
    }
    case "connect": {
      const connect = readNames(scanner, "vertex", [keyword], options);
      return readOptions(scanner, { connect }, options);
    }
    case "reach":
      return readOptions(scanner, { reach: scanner.name("vertex", [keyword]) }, options);
    case "balance": {
      const balance = readAmounts(scanner, "vertex", keyword, options);
      return readOptions(scanner, { balance }, options);
    }
  }
}

function readMap(scanner: Scanner): Fields {
  const frame = scanner.word("option", FRAMES) ?? scanner.unexpected(FRAMES.join(" or "));
  const map: Fields = { frame };
  for (const field of frame === "degrees" ? ["west", "north", "parallel"] : []) {
    map[field] = readNumber(scanner, scanner.word("option", [field]) ?? scanner.unexpected(field));
  }
  if (frame !== "degrees" && scanner.word("option", ["metres"]))
    map.metres = readNumber(scanner, "metres");
  if (scanner.word("option", ["crs"])) map.crs = scanner.rest("description", ["crs"], "crs");
  return map;
}

type NameKind = "vertex" | "demand";

function atMember(scanner: Scanner, kind: NameKind, options: readonly string[]): boolean {
  scanner.expectName(kind);
  return !scanner.atWord(options) && !scanner.atEnd();
}

function readNames(
  scanner: Scanner,
  kind: NameKind,
  path: string[],
  options: readonly string[],
): string[] {
  const names: string[] = [];
  while (atMember(scanner, kind, options)) names.push(scanner.name(kind, [...path, names.length]));
  return names;
}

function readAmounts(
  scanner: Scanner,
  kind: NameKind,
  field: string,
  options: readonly string[],
): Amounts {
  const amounts = new Map<string, number>();
  while (atMember(scanner, kind, options)) {
    const start = scanner.offset;
    const path = [field];
    const name = scanner.name(kind, path);
    path.push(name);
    if (amounts.has(name)) throw new LineError(`${show(name)} is listed twice.`, start);
    amounts.set(name, scanner.sign("=") ? scanner.number(show(name), path) : 1);
  }
  return Object.fromEntries(amounts);
}

function readOptions(
  scanner: Scanner,
  item: Fields,
  options: readonly string[],
  type: ParameterType = "amount",
): Fields {
  const unused = (): string[] => options.filter((option) => !(option in item));
  for (let option; (option = scanner.word("option", unused()));) {
    item[option] = option === "required" || PARAMETERS[type](scanner, option);
  }
  if (!scanner.atEnd() && scanner.atWord(options)) {
    scanner.fail(`${show(scanner.peek())} is given twice.`);
  }
  if (!scanner.atEnd() && unused().length > 0) scanner.unexpected(unused().join(" or "));
  return item;
}

function readNumber(scanner: Scanner, option: string): number {
  return scanner.number(`the ${option}`, [option]);
}

const PARAMETERS: Record<ParameterType, (scanner: Scanner, option: string) => unknown> = {
  amount: readNumber,
  count: readNumber,
  formula: (scanner, option) => scanner.rest("formula", [option]),
  steps: (scanner, option) => {
    const steps: number[] = [];
    do steps.push(scanner.number("a step", [option, steps.length]));
    while (!scanner.atEnd());
    return steps;
  },
};
