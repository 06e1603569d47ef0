import { PAIR_PENALTIES, STEINER_FOREST, STEINER_TREE, T_JOIN, VERTEX_PRIZES } from "./demands.ts";
import { type Example, example } from "./example.ts";
import { IBERIA } from "./iberia.ts";
import { ONE_ROUND, TWO_IS_TIGHT } from "./lessons.ts";
import { FRAGMENTATION, LIABILITY_CAP, SHARED_CONTRACT } from "./rules.ts";
import { VALLEY, VALLEY_STORY } from "./valley.ts";

/** In the order shown: from the simplest problem to the algorithm's worst cases. */
export const EXAMPLES: readonly Example[] = [
  STEINER_TREE,
  STEINER_FOREST,
  VERTEX_PRIZES,
  PAIR_PENALTIES,
  SHARED_CONTRACT,
  LIABILITY_CAP,
  FRAGMENTATION,
  T_JOIN,
  example("valley", VALLEY_STORY, VALLEY),
  IBERIA,
  { ...ONE_ROUND, algorithm: "recursive" },
  { ...TWO_IS_TIGHT, algorithm: "recursive" },
];
