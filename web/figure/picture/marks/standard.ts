import type { Mark } from "../types.ts";
import { LINKS, PRIZES, SHARES } from "./demands.ts";
import { EDGES, FOREST, FRACTIONS, PINS } from "./edges.ts";
import { GHOST } from "./ghost.ts";
import { HIGHLIGHT } from "./highlight.ts";
import { LABELS } from "./labels.ts";
import { RULE_PLATES, RULE_THREADS } from "./rules.ts";
import { SCALE_BAR } from "./scale-bar.ts";
import { VERTICES } from "./vertices.ts";

export const STANDARD_MARKS: readonly Mark[] = [
  HIGHLIGHT,
  FRACTIONS,
  RULE_THREADS,
  EDGES,
  FOREST,
  GHOST,
  PINS,
  LINKS,
  PRIZES,
  SHARES,
  VERTICES,
  RULE_PLATES,
  LABELS,
];

export const MAP_MARKS: readonly Mark[] = [...STANDARD_MARKS, SCALE_BAR];
