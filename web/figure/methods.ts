import { type Algorithm, ALGORITHM_TABLE, type Result } from "../../wasm/solver/index.ts";

/** All that the page says of an algorithm. */
interface Method {
  readonly name: string;
  /** Its answer costs at most this many times the optimum. */
  readonly factor: number;
  /** Who finds its answer, where that is not one of the paper's rounds. */
  readonly searcher?: string;
  /** Compare runs these last. */
  readonly slow?: true;
  /** It covers so few instances that Compare shows it only where it applies. */
  readonly special?: true;
}

/** In the order shown. */
export const METHODS: Record<Algorithm, Method> = {
  ssw: { name: "One round", factor: 3 },
  recursive: { name: "Recursive", factor: 2 },
  gw: { name: "Goemans-Williamson", factor: 2, special: true },
  "lp-rounding": { name: "LP rounding", factor: 2.54, searcher: "LP rounding", slow: true },
  best: { name: "Best", factor: 2, searcher: "a further search" },
  exact: { name: "Exact", factor: 1, searcher: "the exact search" },
};

export const ALGORITHMS = Object.keys(METHODS) as Algorithm[];

/** Whose moats the result's trace shows. */
export const moatsOf = ({ algorithm }: Result): "ssw" | "recursive" | "gw" =>
  ALGORITHM_TABLE[algorithm].moats;

export const growsGw = (result: Result): boolean => moatsOf(result) === "gw";
