import type { Algorithm, Result } from "../../wasm/solver/index.ts";
import { ITERATIVE } from "./stories/iterative.ts";
import { ROUNDING } from "./stories/rounding.ts";
import { SPANNING_TREE } from "./stories/spanning-tree.ts";
import type { Story } from "./stories/story.ts";

/** All that the page says of an algorithm. */
interface Method {
  readonly name: string;
  /** Its authors and year. */
  readonly credit: string;
  /** Its answer always costs at most this many times the optimum. */
  readonly factor: number;
  /** Who finds its answer, where that is not one of the paper's rounds. */
  readonly searcher?: string;
  readonly story?: Story;
  /** Compare runs these last. */
  readonly slow?: true;
}

/** In the order shown. */
export const METHODS: Record<Algorithm, Method> = {
  mst: {
    name: "Spanning-tree heuristic",
    credit: "Kou, Markowsky and Berman, 1981",
    factor: 2,
    story: SPANNING_TREE,
  },
  gw: { name: "Goemans-Williamson", credit: "Goemans and Williamson, 1995", factor: 2 },
  "lp-rounding": {
    name: "LP rounding",
    credit: "Bienstock et al., 1993; Hajiaghayi and Jain, 2006",
    factor: 2.54,
    story: ROUNDING,
    slow: true,
  },
  ssw: { name: "One round", credit: "Sharma, Swamy and Williamson, 2007", factor: 3 },
  iterative: { name: "Iterative", credit: "Ahmadi et al., 2024", factor: 2, story: ITERATIVE },
  recursive: { name: "Recursive", credit: "Ahmadi et al., 2025", factor: 2 },
  best: {
    name: "Best",
    credit: "Recursive, then local search",
    factor: 2,
    searcher: "a further search",
  },
  exact: { name: "Exact", credit: "Branch and cut", factor: 1, searcher: "the exact search" },
};

export const ALGORITHMS = Object.keys(METHODS) as Algorithm[];

/** Whether the moats of its trace spend their own vertices' penalties. */
export const growsGw = ({ trace }: Result): boolean => trace?.rounds.at(0)?.spendsPrizes ?? false;
