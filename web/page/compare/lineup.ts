// Which methods get a card on an instance, and what each card says of its method.
import type { Instance } from "../../../wasm/instance/index.ts";
import { type Algorithm, ALGORITHM_TABLE, type Result } from "../../../wasm/solver/index.ts";
import { ALGORITHMS, METHODS } from "../../figure/methods.ts";
import { isOptimal } from "../../figure/words.ts";
import type { Comparison } from "./comparison.ts";

export interface Entrant {
  /** All are one algorithm on this instance. The card shows and chooses the first. */
  readonly algorithms: readonly Algorithm[];
  readonly name: string;
  readonly credit: string;
  /** Its guarantee on this instance. */
  readonly factor: number;
}

const FORERUNNERS = "Agrawal, Klein and Ravi, 1991";

export function lineup({ demands }: Instance, comparison: Comparison): Entrant[] {
  const resultOf = (id: Algorithm): Result | undefined => comparison[id]?.result;
  // Algorithm 1 grows the same moats as `gw`, but may prune less.
  const edgesOf = (id: Algorithm): string | undefined => resultOf(id)?.edges.join();
  const entrants = new Map<Algorithm, Entrant>();
  for (const id of ALGORITHMS) {
    const factor = resultOf(id)?.guarantee ?? METHODS[id].factor;
    if (resultOf(id) || !("covers" in ALGORITHM_TABLE[id]))
      entrants.set(id, { ...METHODS[id], algorithms: [id], factor });
  }
  const share = (id: Algorithm, other: Algorithm | undefined, changes: Partial<Entrant>): void => {
    const [kept, gone] = [entrants.get(id) as Entrant, other && entrants.get(other)];
    const algorithms = [...kept.algorithms, ...(gone?.algorithms ?? [])];
    entrants.set(id, { ...kept, algorithms, ...changes });
    if (other) entrants.delete(other);
  };

  if (resultOf("iterative"))
    share("gw", undefined, {
      credit: `${METHODS.gw.credit}, with a root; pruned as by Johnson, Minkoff and Phillips, 2000`,
    });
  if (resultOf("recursive")?.rounds?.length === 1) share("ssw", "recursive", { factor: 2 });
  if (resultOf("gw") && demands.every(({ required }) => required)) {
    // Nothing can be given up, so rounding and iterating have nothing to choose between.
    share("lp-rounding", undefined, { factor: 2 });
    entrants.delete("iterative");
    // For one tree, `gw` keeps a root still, where the moats of the others all grow.
    if (resultOf("iterative"))
      share("ssw", undefined, { name: "One round, as Agrawal-Klein-Ravi", credit: FORERUNNERS });
    else
      share("gw", edgesOf("gw") === edgesOf("ssw") ? "ssw" : undefined, {
        credit: `${FORERUNNERS}; ${METHODS.gw.credit}`,
      });
  }
  const [best, exact] = [resultOf("best"), resultOf("exact")];
  if (best && exact?.optimal && isOptimal(best, exact))
    share("best", "exact", { name: "Best and Exact", factor: 1 });
  return [...entrants.values()];
}
