import type { Standing, TightSet } from "../../../wasm/solver/index.ts";
import { mix } from "../../figure/moats/colours.ts";
import { type Look, regionsOf } from "../../figure/moats/regions.ts";
import type { Palette } from "../../figure/palette.ts";
import { group, type Shape } from "../../figure/picture/shape.ts";
import { type Mark, mark } from "../../figure/picture/types.ts";
import type { Instant } from "../../figure/steps/instant.ts";

/** The outline is dashed, thin or thick, so that colour is not the only cue. */
const TONES: Record<Standing, keyof Palette> = {
  paid: "demand",
  single: "forest",
  multiple: "unmet",
};

function lookOf(standing: Standing | undefined, palette: Palette): Look {
  if (!standing) return { fill: mix(palette.edge, 0.22, palette.paper) };
  const colour = palette[TONES[standing]];
  return {
    fill: mix(colour, 0.3, palette.paper),
    hatch: palette.muted,
    outline: { colour, width: standing === "multiple" ? 4 : 1.5, dashed: standing === "paid" },
  };
}

/** The first round's moats: the tight ones hatched and by their standing, and the others in grey. */
export function setsMark(instant: Instant, sets: readonly TightSet[], only?: Standing): Mark {
  const shown = sets.filter(({ standing }) => !only || standing === only);
  const standings = new Map(shown.map(({ moat, standing }) => [moat, standing]));
  const { y } = instant.family;
  // A moat's number is above those of its parts, so each band is drawn over the one around it.
  const grown = [...y.keys()].filter((moat) => y[moat] > 0).reverse();
  return mark("tight-sets", "ground", (frame) => {
    const regions = regionsOf(frame, instant);
    const band = (moat: number): Shape[] =>
      regions.draw([moat], lookOf(standings.get(moat), frame.palette));
    return [group(grown.flatMap(band), 0.85)];
  });
}
