// The meaning of each <data value> in the lesson, worked out from its section's instance.
import { proveFactor } from "../../../wasm/solver/factor-proof.ts";
import { longWayRound, missedHub, SIZES } from "../../../web/examples/worst-cases.ts";
import { graphOf } from "../../../wasm/instance/index.ts";
import { familyOf, membersOf } from "../../../web/figure/steps/family.ts";
import { evaluate, solve } from "../../../web/library/index.ts";

const same = (a, b) => a.toSorted().join() === b.toSorted().join();

async function worstRatio(family, algorithm) {
  const { instance, cheapest } = family(SIZES.at(-1));
  const [answer, optimum] = [
    await solve(instance, { algorithm }),
    await evaluate(instance, cheapest),
  ];
  return Number((answer.cost / optimum.cost).toFixed(2));
}

/** Returns a function from a value, such as "cost a b + penalty a c", to its number. */
export async function factsOf(instance, algorithm) {
  const result = await solve(instance, { algorithm });
  const { rounds } = (await solve(instance, { algorithm: "recursive", trace: true })).trace;
  const { ids, costs } = graphOf(instance);
  const edge = (...ends) =>
    instance.edges.findIndex(({ source, target }) => same([source, target], ends));
  const family = familyOf(rounds[0]);
  const members = (moat) => Array.from(membersOf(family, moat), (v) => ids[v]);
  const optimum = await solve(instance, { algorithm: "exact" });
  const facts = {
    cost: (u, v) => costs[edge(u, v)],
    path: (...stops) => stops.slice(1).reduce((sum, v, i) => sum + costs[edge(stops[i], v)], 0),
    penalty: (...ends) => instance.demands.find(({ connect }) => same(connect, ends)).penalty,
    rule: () => instance.rules[0].penalty,
    unmet: async (...lost) => {
      const kept = instance.demands.filter(({ id }) => !lost.includes(id));
      return (
        await evaluate(
          instance,
          kept.map(({ connect }) => edge(...connect)),
        )
      ).penalty;
    },
    edges: () => result.edgeCost,
    penalties: () => result.penalty,
    optimum: () => optimum.cost,
    round: (n) => rounds[n - 1].outcome.cost,
    dual: (n) => rounds[n - 1].dual,
    paid: () => rounds[1].paidPenalty,
    built: (u, v, n = 1) => rounds[n - 1].events.find((event) => event.edge === edge(u, v)).time,
    tight: () =>
      rounds[0].events.find(({ kind, demands }) => kind === "tight" && demands.length).time,
    y: (...names) => family.y.find((_, moat) => same(members(moat), names)),
    proof: async (name) => {
      const proof = await proveFactor(instance, optimum);
      const { yPaid: p, ySingle: s, yMultiple: m, tightPenalty: P } = proof;
      return { p, s, m, P, first: proof.firstRound.bound, later: proof.laterRounds.bound }[name];
    },
    largest: () => SIZES.at(-1),
    ring: () => worstRatio(longWayRound, "ssw"),
    hub: () => worstRatio(missedHub, "recursive"),
  };
  return async (value) => {
    let total = 0;
    for (const term of `+ ${value}`.split(/ (?=[+-] )/)) {
      const [sign, name, ...words] = term.split(" ");
      total += Number(`${sign}1`) * (await facts[name](...words));
    }
    return total;
  };
}
