import { type Instance, numberedForm } from "../instance/index.ts";
import type { CoreGauge } from "./bridge/calls.ts";
import { callCore, type CallOptions } from "./call.ts";
import { toList } from "./naming.ts";
import type { Moats, Trace } from "./trace.ts";

/**
 * How near a demand or rule is to being given up: of the families that would give it up, the one
 * with the least penalty to spare. It is tight when `y` reaches `penalty`.
 */
export interface Gauge {
  moats: number[];
  y: number;
  /** On top of what earlier rounds paid. Infinity for a required demand. */
  penalty: number;
}

export interface Gauges {
  demands: Gauge[];
  rules: Gauge[];
}

/** For each moat that `keep` accepts, its vertices; for the others, none. */
function membersOf(
  { parent }: Moats,
  vertexCount: number,
  keep: (moat: number) => boolean,
): number[][] {
  const members = Array.from(parent, (): number[] => []);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let moat = vertex; moat >= 0; moat = parent[moat])
      if (keep(moat)) members[moat].push(vertex);
  }
  return members;
}

/** The gauges at one time of one round. Each is a submodular minimisation: for small instances. */
export async function readGauges(
  instance: Instance,
  trace: Trace,
  at: { round: number; time: number },
  options: CallOptions = {},
): Promise<Gauges> {
  const numbered = numberedForm(instance);
  const { problem } = numbered;
  const { moats, outcome } = trace.rounds[at.round];
  const y = Array.from(moats.y, (final, moat) =>
    Math.max(0, Math.min(final, at.time - moats.born[moat])),
  );
  const paid = trace.rounds
    .slice(0, at.round)
    .flatMap(({ moats: past }) =>
      membersOf(
        past,
        problem.vertexCount,
        (moat) => past.y[moat] > 0 && past.tightAt[moat] < Infinity,
      ),
    );
  const request = {
    problem,
    root: outcome.root === undefined ? -1 : numbered.vertexIndex(outcome.root),
    paid: paid.filter((set) => set.length > 0),
    moats: membersOf(moats, problem.vertexCount, (moat) => y[moat] > 0),
    y,
  };
  const { value } = await callCore(numbered, { call: "gauges", request }, options);
  const name = ({ family, y, penalty }: CoreGauge): Gauge => ({
    moats: toList(family),
    y,
    penalty,
  });
  return { demands: value.demands.map(name), rules: value.rules.map(name) };
}
