import { metresPerUnit } from "../../../formats/globe.ts";
import { describeLength } from "../../words.ts";
import { polyline } from "../outline.ts";
import { LEAST_WIDTH } from "../rule-places.ts";
import { path, text } from "../shape.ts";
import { mark } from "../types.ts";

/** In pixels. */
const LONGEST = 110;
const INSET = 12;
const TICK = 4;

/** In the lower left corner of a map, a round length. */
export const SCALE_BAR = mark("scale", "top", ({ scene, camera, width, height, palette }) => {
  const metresAPixel = (metresPerUnit(scene.instance.map) ?? 0) / camera.k;
  if (!metresAPixel || width < LEAST_WIDTH) return [];
  const decade = 10 ** Math.floor(Math.log10(LONGEST * metresAPixel));
  const metres = decade * ([5, 2].find((step) => step * decade <= LONGEST * metresAPixel) ?? 1);
  const [right, y] = [INSET + metres / metresAPixel, height - INSET];
  const bar = [
    polyline([
      [INSET, y - TICK],
      [INSET, y],
      [right, y],
      [right, y - TICK],
    ]),
  ];
  const type = { size: 11, centred: true, halo: { colour: palette.paper, width: 4 } };
  return [
    ...path(bar, { stroke: palette.paper, width: 4 }),
    ...path(bar, { stroke: palette.ink, width: 1.2 }),
    text([(INSET + right) / 2, y - TICK - 1], [[describeLength(metres), palette.ink]], type),
  ];
});
