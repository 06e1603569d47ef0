import { PAIR_PENALTIES, STEINER_FOREST, STEINER_TREE, T_JOIN, VERTEX_PRIZES } from "./demands.ts";
import { type Example, example } from "./example.ts";
import { IBERIA } from "./iberia.ts";
import { ONE_ROUND, TWO_IS_TIGHT } from "./lessons.ts";
import { FRAGMENTATION, LIABILITY_CAP, SHARED_CONTRACT } from "./rules.ts";
import { VALLEY, VALLEY_STORY } from "./valley.ts";
import { worstCase } from "./worst-cases.ts";

function worst(algorithm: Parameters<typeof worstCase>[0], size: number, story: string): Example {
  return { ...example(`worst-${algorithm}`, story, worstCase(algorithm, size)), algorithm };
}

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
  worst(
    "mst",
    8,
    "No shortest path passes the hub, so it builds the rim, for 14. The spokes cost 8.8.",
  ),
  worst(
    "gw",
    8,
    "The moats meet on the rim before they reach the hub, and build 14 where 8.8 would do.",
  ),
  worst("lp-rounding", 6, "The relaxation builds half of each edge, for 3. Every tree costs 5."),
  { ...ONE_ROUND, algorithm: "recursive" },
  { ...TWO_IS_TIGHT, algorithm: "recursive" },
];
