import type { Mark } from "../types.ts";
import { LINKS, PRIZES } from "./demands.ts";
import { EDGES, FOREST, FRACTIONS } from "./edges.ts";
import { HIGHLIGHT } from "./highlight.ts";
import { LABELS } from "./labels.ts";
import { VERTICES } from "./vertices.ts";

export const STANDARD_MARKS: readonly Mark[] = [
  HIGHLIGHT,
  FRACTIONS,
  EDGES,
  FOREST,
  LINKS,
  PRIZES,
  VERTICES,
  LABELS,
];
