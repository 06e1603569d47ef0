import { deepStrictEqual, ok } from "node:assert/strict";
import fc from "fast-check";
import { PrizeForestError } from "../../../wasm/src/errors.ts";
import { writeJson } from "../../../wasm/src/formats/json.ts";
import { fromBase62, toBase62 } from "../../../wasm/src/formats/link/base62.ts";
import { seal, unseal } from "../../../wasm/src/formats/link/envelope.ts";
import { readLink, writeLink } from "../../../wasm/src/formats/link/index.ts";
import { parse } from "../../../wasm/src/formats/parse.ts";
import { readText, tokenizeLine, updateText } from "../../../wasm/src/entries/text.ts";
import type { Format } from "../../../wasm/src/formats/list.ts";
import { parseFormula } from "../../../wasm/src/instance/formula.ts";
import { numberInstance } from "../../../wasm/src/instance/number.ts";
import { OPERATIONS } from "../../../wasm/src/instance/problem.ts";
import type { Instance } from "../../../wasm/src/instance/types.ts";
import { type Random, seeded } from "../../../web/state/random.ts";
import { GRAPHML, NODE_LINK, stp, TABLE, TEXT } from "../formats/samples.ts";
import { anyInstance, meaning } from "../formats/support.ts";
import { mutate } from "./mutate.ts";

/** `check` may throw a PrizeForestError. Anything else that it throws is a find. */
interface Target {
  seeds: string[];
  check: (input: Buffer, seed: string, random: Random) => unknown;
}

const INSTANCES = [readText(TEXT), ...fc.sample(anyInstance, { seed: 1, numRuns: 12 })];
const LINKS = INSTANCES.map((instance) => writeLink({ instance, settings: { mode: "view" } }, ""));

/** What a reader accepts must be valid, and must survive being written. */
function checkAccepted(instance: Instance): void {
  // A mutated count can stand for a million items, which only makes the checks slow.
  const { vertices = [], edges, demands } = instance;
  const members = demands.flatMap((demand) => ("connect" in demand ? demand.connect : []));
  if (vertices.length + edges.length + members.length > 1000) return;
  try {
    deepStrictEqual(meaning(numberInstance(instance).instance), meaning(instance));
    deepStrictEqual(meaning(readText(updateText(TEXT, instance))), meaning(instance));
    const linked = readLink(writeLink({ instance, settings: {} }, "")).instance;
    deepStrictEqual(meaning(linked), meaning(instance));
  } catch (cause) {
    throw new Error("A reader accepted an instance that does not hold up.", { cause });
  }
}

function file(
  format: Format,
  seeds: string[],
  more?: (text: string, read: Instance) => void,
): Target {
  return {
    seeds,
    check: async (input, _, random) => {
      const parsed = await parse(input, random() < 0.5 ? { format } : {});
      checkAccepted(parsed.instance);
      if (parsed.format === format) more?.(input.toString(), parsed.instance);
    },
  };
}

/** A second, naive reading of the edges, which the scanner of bytes must agree with. */
function checkStpEdges(text: string, { edges }: Instance): void {
  const graph = /^\s*section\s+graph\s*$(.*?)^\s*end\b/ims.exec(text)?.[1];
  if (graph === undefined || /[^ -~\t\r\n]/.test(text)) return;
  const lines = graph.split(/[\r\n]/).map((line) => line.replace(/#.*/, "").trim().split(/\s+/));
  deepStrictEqual(
    edges.map(({ source, target, cost }) => [source, target, cost].map(Number)),
    lines.filter(([keyword]) => /^e:?$/i.test(keyword)).map((words) => words.slice(1).map(Number)),
  );
}

function checkTokens(text: string): void {
  for (const line of text.split(/[\r\n]/)) {
    const covered = tokenizeLine(line).map(({ from, to }) => line.slice(from, to));
    deepStrictEqual(covered.join("").replace(/\s/g, ""), line.replace(/\s/g, ""));
  }
}

/** The core trusts a formula never to run its stack dry, and no operand may go missing. */
function checkFormula(text: string): void {
  const { operations, numbers } = parseFormula(text);
  let depth = 0;
  const operands: unknown[] = [];
  operations.forEach((code, i) => {
    const name = OPERATIONS[code];
    if (name === "number" || name === "x") operands.push(name === "x" ? name : numbers[i]);
    const takes = code < 2 ? 0 : ["negate", "sqrt", "log", "exp"].includes(name) ? 1 : 2;
    ok(depth >= takes);
    depth += 1 - takes;
  });
  deepStrictEqual(depth, 1);
  const written = text.toLowerCase().match(/[\d.]+(?:e[+-]?\d+)?|\bx\b/g) ?? [];
  deepStrictEqual(
    operands,
    written.map((word) => (word === "x" ? word : Number(word))),
  );
}

/** Damage behind a fresh checksum, which is what reaches the unpacking code. */
function checkForgedLink(link: string, random: Random): void {
  const contents = unseal(fromBase62(link.slice("#pf1-".length)) as Uint8Array);
  ok(contents);
  const part = random() < 0.5 ? "words" : "columns";
  const forged = seal({ ...contents, [part]: mutate(Buffer.from(contents[part]), random) });
  checkAccepted(readLink(`#pf1-${toBase62(forged)}`).instance);
}

export const TARGETS: Record<string, Target> = {
  text: file("text", [TEXT, "edge a b 4\nedge b c 2\nconnect a c penalty 5\n"]),
  tokens: { seeds: [TEXT], check: (input) => checkTokens(input.toString()) },
  json: file("json", INSTANCES.map(writeJson)),
  stp: file(
    "stp",
    [
      stp("Terminals 2\nT 1\nT 3", "SECTION Coordinates\nDD 1 5 7\nEND\n"),
      stp("Terminals 4\nTP 1 3\nTP 2 3"),
      stp("Terminals 2\nRootP 2\nTP 3 4.5"),
    ],
    checkStpEdges,
  ),
  table: file("csv", [TABLE, "Roads\nfrom;to;km;required\na;b;1.234,5;yes\nb;c;2;\n", "a\tb\t1\n"]),
  graphml: file("graphml", [GRAPHML]),
  "node-link": file("node-link", [NODE_LINK]),
  formula: {
    seeds: ["9*(1-exp(-x/7))", "min(x, 2.5e1, sqrt(x))^0.5", "-x^-2 + log(1+x)"],
    check: (input) => checkFormula(input.toString()),
  },
  "damaged link": {
    seeds: LINKS,
    check: (input, link) => deepStrictEqual(readLink(input.toString()), readLink(link)),
  },
  "forged link": { seeds: LINKS, check: (_, link, random) => checkForgedLink(link, random) },
};

export interface Tally {
  accepted: number;
  refused: number;
  slowestMs: number;
}

/** Throws at the first find, with the input that caused it. */
export async function fuzz(name: string, runs: number, seed: number): Promise<Tally> {
  const { seeds, check } = TARGETS[name];
  const random = seeded(seed);
  const tally = { accepted: 0, refused: 0, slowestMs: 0 };
  for (let run = 0; run < runs; run++) {
    const original = seeds[run % seeds.length];
    const input = mutate(Buffer.from(original), random);
    const start = performance.now();
    try {
      await check(input, original, random);
      tally.accepted++;
    } catch (cause) {
      if (!(cause instanceof PrizeForestError) || /undefined|\[object/.test(cause.message)) {
        const shown = JSON.stringify(input.toString("latin1"));
        throw new Error(`${name}, seed ${seed}, run ${run}: ${shown}`, { cause });
      }
      tally.refused++;
    }
    tally.slowestMs = Math.max(tally.slowestMs, Math.round(performance.now() - start));
  }
  return tally;
}
