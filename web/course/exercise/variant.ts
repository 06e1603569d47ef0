// Saved attempts name their variant by number, so what a number makes must never change.
import {
  invalid,
  type Instance,
  type Rule,
  RULES,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import { type Random, seeded } from "../../examples/random.ts";
import { drawnGraph } from "../../figure/layout/drawing.ts";
import { parameterOf, RULE_VIEWS, weightsOf } from "../../figure/rule-kinds.ts";

export const VARIANTS = 1_000_000;
const MOST_LISTED = 200;
/** How far an amount may change, as a share of itself. */
const SPREAD = 0.3;
/** How far a vertex may move along each axis, as a share of its shortest edge. */
const SHAKE = 0.2;

/** FNV-1a, on UTF-16 code units. */
export function hash(text: string): number {
  let bits = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) bits = Math.imul(bits ^ text.charCodeAt(i), 0x01000193);
  return bits >>> 0;
}

export const anyBelow = (count: number): number => Math.floor(Math.random() * count);

/** The one variant that a seed sets for everyone. Its own number names it, so a teacher can open any. */
export function namedVariant(seed?: string): number | undefined {
  if (!seed || seed === "student") return undefined;
  return /^\d{1,6}$/.test(seed) ? Number(seed) : hash(seed) % VARIANTS;
}

/** "7, 12, 20-25". */
export function readVariants(text: string): number[] {
  const variants = new Set<number>();
  for (const piece of text.split(",").filter((part) => part.trim())) {
    const [, from, to = from] = /^\s*(\d+)(?:\s*[-–]\s*(\d+))?\s*$/.exec(piece) ?? [];
    if (!(Number(from) <= Number(to) && Number(to) < VARIANTS))
      throw invalid(
        `“${piece.trim()}” is no variant. Write numbers up to ${VARIANTS - 1}, such as 7 or 1-30.`,
      );
    for (let variant = Number(from); variant <= Number(to); variant++)
      if (variants.add(variant).size > MOST_LISTED)
        throw invalid(`Ask for at most ${MOST_LISTED} variants.`);
  }
  return [...variants];
}

const swing = (random: Random): number => 2 * random() - 1;

/** The result is as easy to add up by hand as the original. */
function varied(value: number, random: Random): number {
  const next = value * (1 + SPREAD * swing(random));
  const whole = value >= 100 || (Number.isInteger(value) && value >= 4);
  return whole ? Math.min(Math.round(next), Number.MAX_VALUE) : Number(next.toPrecision(2));
}

/** An edge that costs its length changes as its ends move, so the drawing stays to scale. */
function shaken(instance: Instance, vertices: Vertex[], random: Random): Vertex[] {
  const { ends, x, y, numbers } = drawnGraph({ instance });
  const shortest = x.map(() => Infinity);
  instance.edges.forEach(({ cost }, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    if (cost !== undefined || u === v) return;
    const span = Math.max(Math.abs(x[u] - x[v]), Math.abs(y[u] - y[v]));
    for (const end of [u, v]) shortest[end] = Math.min(shortest[end], span);
  });
  return vertices.map((vertex) => {
    const v = numbers.get(vertex.id) ?? 0;
    if (shortest[v] === Infinity) return vertex;
    const move = (from: number): number => from + SHAKE * shortest[v] * swing(random);
    return { ...vertex, x: move(x[v]), y: move(y[v]) };
  });
}

function variedRule(rule: Rule, random: Random): Rule {
  const changes = RULE_VIEWS[rule.kind].varies.map((field) => [
    field,
    field === RULES[rule.kind].members
      ? Object.fromEntries(weightsOf(rule).map(([id, weight]) => [id, varied(weight, random)]))
      : varied(Number(parameterOf(rule).value), random),
  ]);
  return { ...rule, ...(Object.fromEntries(changes) as object) };
}

/** The same graph and demands, with other costs and penalties. */
export function vary(instance: Instance, variant: number): Instance {
  const random = seeded(variant);
  const { vertices, edges, demands, rules } = instance;
  return {
    ...instance,
    ...(vertices && { vertices: shaken(instance, vertices, random) }),
    edges: edges.map((edge) => (edge.cost ? { ...edge, cost: varied(edge.cost, random) } : edge)),
    demands: demands.map((demand) =>
      demand.penalty ? { ...demand, penalty: varied(demand.penalty, random) } : demand,
    ),
    ...(rules && { rules: rules.map((rule) => variedRule(rule, random)) }),
  };
}
