import type { Standing, TightSet } from "../../../wasm/solver/index.ts";
import { mix } from "../../figure/moats/colours.ts";
import { HATCH, hatching } from "../../figure/moats/moats.ts";
import { type Look, regionsOf } from "../../figure/moats/regions.ts";
import type { Palette } from "../../figure/palette.ts";
import { shape } from "../../figure/picture/shape.ts";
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
    const bands = grown.flatMap((moat) => {
      const standing = standings.get(moat);
      const hatch = standing ? regions.draw([moat], { fill: `url(#${HATCH})` }) : [];
      return [...regions.draw([moat], lookOf(standing, frame.palette)), ...hatch];
    });
    return [hatching(frame.palette.muted), shape("g", { opacity: 0.85 }, bands)];
  });
}
