// All that is wrong in a text, where the reader stops at the first fault.
import { type Instance, ruleDemands } from "../../../wasm/instance/index.ts";
import { demandName } from "../../figure/steps/names.ts";
import { LINE_END } from "../../formats/source.ts";
import { type Keyword, SYNTAX } from "../../formats/text/grammar.ts";
import { readText } from "../../formats/text/read.ts";
import { readLine } from "../../formats/text/statement.ts";
import { type Fault, faultOf } from "../solving/fault.ts";

const MOST_FAULTS = 20;
/** The text is read again for each fault, so a long one gets fewer. */
const MOST_LINES_READ = 20_000;

function faultIn(lines: readonly string[]): Fault | undefined {
  try {
    readText(lines.join("\n"));
  } catch (error) {
    return faultOf(error);
  }
  return undefined;
}

/** Sets each faulty line aside in turn. A line that only misses what those define is not at fault. */
export function mistakesIn(text: string): Fault[] {
  const lines = text.split(LINE_END);
  const faults: Fault[] = [];
  const missing = new Set<string>();
  let demandsMoved = false;
  for (let read = 0; read < MOST_LINES_READ && faults.length < MOST_FAULTS; read += lines.length) {
    const fault = faultIn(lines);
    const { line = 0, column = 1 } = fault?.place ?? {};
    if (!fault || !lines[line - 1]) return fault && faults.length === 0 ? [fault] : faults;
    const { tokens, statement } = readLine(lines[line - 1]);
    const culprit = statement && tokens.find(({ to }) => to >= column);
    const wantsPosition =
      statement?.part === "edges" && tokens.some(({ value }) => missing.has(value));
    const isEcho =
      wantsPosition ||
      (culprit && (missing.has(culprit.value) || (demandsMoved && culprit.kind === "demand")));
    if (!isEcho) faults.push(fault);
    const keyword = tokens.find(({ kind }) => kind === "keyword")?.value;
    // A line without a keyword may have been meant as anything.
    const part = keyword && SYNTAX[keyword as Keyword].part;
    if (!part || part === "vertices" || part === "edges") {
      for (const word of lines[line - 1].match(/"[^"]*"|[^\s"]+/g) ?? [])
        missing.add(word.replaceAll('"', ""));
    }
    demandsMoved ||= !part || part === "demands";
    lines[line - 1] = "";
  }
  return faults;
}

/** The demands that change nothing: they are not required, have no penalty, and are in no rule. */
export function idleDemands(instance: Instance): Fault[] {
  const ruled = new Set(instance.rules?.flatMap(ruleDemands));
  const idle = instance.demands.flatMap(({ id, required, penalty }, d) =>
    required || penalty || ruled.has(id) ? [] : d,
  );
  return idle.slice(0, MOST_FAULTS).map((d) => ({
    message: `the demand ${demandName(instance, d)} does nothing. Give it a penalty, make it required, or put it in a rule.`,
    place: { path: ["demands", d] },
  }));
}
