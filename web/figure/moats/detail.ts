import type { Frame } from "../picture/types.ts";
import type { Family } from "../steps/family.ts";

/**
 * `banded` draws neighbouring bands of one colour as one, outlines only the outermost, and paints
 * only the edges between moats. `flat` draws each component as one patch. Zooming in brings the
 * detail back.
 */
export type Detail = "full" | "banded" | "flat";

/** The most vertices in view, and the most of them that grow moats. `npm run bench:frames` times them. */
const MOST = { full: { vertices: 120, seeds: 40 }, banded: { vertices: 400, seeds: 100 } };

export function detailOf({ vertices }: Frame, { y }: Family): Detail {
  const seeds = vertices.filter((v) => y[v] > 0).length;
  const fits = (level: keyof typeof MOST): boolean =>
    vertices.length <= MOST[level].vertices && seeds <= MOST[level].seeds;
  return fits("full") ? "full" : fits("banded") ? "banded" : "flat";
}
