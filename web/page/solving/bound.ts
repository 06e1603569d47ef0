import type { Bound } from "../../figure/words.ts";

/** The stronger of two things that are proven about one optimum. The first, if they are as good. */
export function stronger(known: Bound | undefined, { lowerBound, optimal }: Bound): Bound {
  const stands = known && (known.optimal || (!optimal && known.lowerBound >= lowerBound));
  return stands ? known : { lowerBound, optimal };
}
