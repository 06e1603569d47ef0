import fc from "fast-check";
import { PrizeForestError } from "../../../wasm/instance/errors.ts";
import { numberedForm } from "../../../wasm/instance/number.ts";
import type { Demand, Instance, Rule } from "../../../wasm/instance/types.ts";

/** The error that `action` throws or rejects with. */
export async function refusal(action: () => unknown): Promise<PrizeForestError> {
  try {
    await action();
  } catch (error) {
    if (error instanceof PrizeForestError) return error;
    throw error;
  }
  throw new Error("The input was accepted.");
}

/** Through JSON, with empty lists and `required: false` left out: what every format must keep. */
export function meaning(instance: Instance): unknown {
  const { vertices = [], rules = [], demands } = instance;
  const plain = demands.map((demand) => ({ ...demand, required: demand.required || undefined }));
  return JSON.parse(JSON.stringify({ ...instance, vertices, rules, demands: plain }));
}

const AWKWARD_NAMES = [
  ...["", " ", "a", "b", "z", "v9", "v10", "0", "1", "2", "007", "1e3", "-1", "1,5", "d1", "d2"],
  ...["__proto__", "constructor", "edge", "penalty", "Required", "at", "cost", "root", "source"],
  ...["<b>x</b>", '=1+1 "q"', "'=x", "'", "@a", "#", "C#", "a:b", ":", "a=b", "a;b", "a\\", "“q”"],
  ...[
    "a\nb",
    "a\r",
    "\t",
    " a ",
    "\ufeff",
    "\u2028",
    "\ud800",
    "\u001b[2J",
    "Zürich",
    "東京",
    "🌲",
  ],
];

export const name = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_NAMES) },
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.string({ maxLength: 6 }),
);

const amount = fc.oneof(
  fc.nat(100),
  fc.nat(1e6).map((cents) => cents / 100),
  fc.double({ min: 0, max: 1e100, noNaN: true }),
);
const coordinate = fc.tuple(amount, fc.boolean()).map(([size, left]) => (left ? 0 - size : size));

function demandOn(ids: string[]) {
  const vertex = fc.constantFrom(...ids);
  const balance = fc
    .uniqueArray(fc.tuple(vertex, fc.integer({ min: -1e14, max: 1e14 })), {
      selector: ([id]) => id,
      minLength: 1,
    })
    .map(([[first], ...rest]) =>
      Object.fromEntries([[first, rest.reduce((sum, [, charge]) => sum - charge, 0)], ...rest]),
    );
  const goal = fc.oneof(
    fc.record({ connect: fc.array(vertex, { minLength: 1, maxLength: 3 }) }),
    fc.record({ reach: vertex }),
    fc.record({ balance, modulo: fc.integer({ min: 1, max: 9 }) }, { requiredKeys: ["balance"] }),
  );
  const stake = fc.record({ penalty: amount, required: fc.boolean() }, { requiredKeys: [] });
  return fc.tuple(goal, stake).map((parts) => Object.assign({}, ...parts));
}

function ruleOn(vertexIds: string[], demandIds: string[]) {
  const weigh = (ids: string[]) =>
    fc
      .tuple(fc.shuffledSubarray(ids), fc.infiniteStream(amount))
      .map(([some, amounts]) => Object.fromEntries(some.map((id) => [id, amounts.next().value])));
  const [demands, weights] = [fc.shuffledSubarray(demandIds), weigh(demandIds)];
  const formula = fc.constantFrom("2*sqrt(x)", " min(x, 3) ", "x^0.5\n+ x", "9*(1-exp(-x/7))");
  const rule = (kind: string, fields: object, optional = {}) =>
    fc.record(
      { kind: fc.constant(kind), ...fields, ...optional },
      { requiredKeys: ["kind", ...Object.keys(fields)] as never[] },
    );
  return fc.oneof(
    rule("any", { demands }, { penalty: amount }),
    rule("capped", { weights, cap: amount }),
    rule("worst", { weights }, { count: fc.integer({ min: 1, max: 4 }) }),
    rule("tiered", { demands, steps: fc.array(amount, { minLength: 1, maxLength: 3 }) }),
    rule("curve", { weights, formula }),
    rule("entropy", { vertices: weigh(vertexIds), scale: amount }),
  ) as fc.Arbitrary<Rule>;
}

/** Any valid instance. Its rules need not keep the axioms, which no format checks. */
export const anyInstance: fc.Arbitrary<Instance> = fc
  .tuple(
    fc.uniqueArray(name, { minLength: 1, maxLength: 6 }),
    fc.uniqueArray(fc.oneof(name, fc.constantFrom("d1", "d2", "d3")), { maxLength: 4 }),
  )
  .chain(([ids, demandIds]) => {
    const vertex = fc.constantFrom(...ids);
    const position = fc.option(fc.record({ x: coordinate, y: coordinate }));
    return fc
      .record({
        title: fc.option(name, { nil: undefined, freq: 2 }),
        root: fc.option(vertex, { nil: undefined, freq: 2 }),
        positions: fc.tuple(...ids.map(() => position)),
        listed: fc.nat(ids.length),
        edges: fc.array(fc.tuple(vertex, vertex, amount, fc.boolean()), { maxLength: 8 }),
        demands: fc.tuple(...demandIds.map(() => demandOn(ids))),
        rules: fc.array(ruleOn(ids, demandIds), { maxLength: 3 }),
      })
      .map(({ title, root, positions, listed, edges, demands, rules }) => {
        const vertices = ids
          .map((id, v) => ({ id, ...positions[v] }))
          .filter(({ id }, v) => v < listed || !edges.some(([a, b]) => a === id || b === id));
        const isPlaced = (id: string) => vertices.some((v) => v.id === id && "x" in v);
        return {
          version: 1 as const,
          ...(title !== undefined && { title }),
          ...(vertices.length > 0 && { vertices }),
          edges: edges.map(([source, target, cost, follows]) =>
            follows && isPlaced(source) && isPlaced(target)
              ? { source, target }
              : { source, target, cost },
          ),
          ...(root !== undefined && { root }),
          demands: demands.map((demand, d) => ({ id: demandIds[d], ...demand }) as Demand),
          ...(rules.length > 0 && { rules: rules.map((rule) => ({ ...rule })) }),
        };
      });
  });

/** Each edge as "a-b 4". One without a cost has its length. */
export function edgesOf({ instance }: { instance: Instance }): string[] {
  const { costs } = numberedForm(instance).problem;
  return instance.edges.map(({ source, target }, e) => `${source}-${target} ${costs[e]}`);
}

/** As text and links hold it. */
export function withoutColumns(instance: Instance): Instance {
  const bare = (item) =>
    Object.fromEntries(
      Object.entries(item).filter(([field]) => !["data", "key", "course"].includes(field)),
    );
  const lists = ["vertices", "edges", "demands"].filter((list) => instance[list]);
  return {
    ...instance,
    ...Object.fromEntries(lists.map((list) => [list, instance[list].map(bare)])),
  };
}
