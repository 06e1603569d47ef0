// The signs that a picture holds, each with its name.
import { type Instance, isBare } from "../../wasm/instance/index.ts";
import type { Palette } from "./palette.ts";
import { pinsOf } from "./picture/marks/edges.ts";
import { circle, diamond } from "./picture/outline.ts";
import { isShared, rolesOf } from "./picture/roles.ts";
import type { Answer } from "./picture/scene.ts";
import { pathData } from "./picture/svg.ts";

/** The attributes of SVG paths, in a box of SIGN_BOX. */
export type Sign = Record<string, string | number | undefined>[];
export const SIGN_BOX = { width: 20, height: 14, "stroke-linecap": "round" };

export function legendOf(
  instance: Instance,
  answer: Answer | undefined,
  palette: Palette,
): [name: string, Sign][] {
  const { groups, members, prizes, terminals, roots } = rolesOf(instance);
  const { forest, demand, unmet, prize, ink, paper } = palette;
  const { required, forbidden } = pinsOf(instance.edges);
  const line = (stroke: string, width: number, dashes?: string, d = "M2 7h16"): Sign[0] => ({
    d,
    stroke,
    fill: "none",
    "stroke-width": width,
    "stroke-dasharray": dashes,
  });
  const disc = (radius: number, fill: string): Sign[0] => ({
    d: pathData(circle(12, 7, radius)),
    fill,
  });
  const keys: [name: string, Sign, shown: boolean][] = [
    ["built", [line(forest, 4)], instance.edges.length > 0 && !isBare(instance)],
    [
      "fractional",
      [{ d: "M2 2.5h16v9H2Z", fill: demand, "fill-opacity": 0.3 }],
      answer?.fractions !== undefined,
    ],
    ["required", [line(forest, 2, undefined, "M2 4.7h16M2 9.3h16")], required.size > 0],
    ["forbidden", [disc(5.5, unmet), line(paper, 2, undefined, "M9.5 7h5")], forbidden.size > 0],
    ["root", [{ d: pathData(diamond(12, 7, 6)), fill: ink }], roots.size > 0],
    [
      "chosen root",
      [{ ...line(ink, 1.5, undefined, pathData(diamond(12, 7, 5.5))), fill: paper }],
      roots.size === 0 && answer?.root !== undefined,
    ],
    ["terminal", [disc(4.5, ink)], terminals.size > 0 && prizes.size === 0],
    ["penalty", [{ ...disc(6, prize), "fill-opacity": 0.5, stroke: prize }], prizes.size > 0],
    [
      "demand",
      [line(demand, 2, "0.1 5")],
      groups.length > 1 || groups.some((d) => members[d].length === 2),
    ],
    [
      "share served",
      [line(demand, 2.5, undefined, "M12 2a5 5 0 1 1-5 5")],
      [...terminals.keys()].some((v) => isShared(instance, v)),
    ],
    [
      "unmet",
      [groups.length > 0 ? line(unmet, 1.5, "6 4") : disc(3.5, unmet)],
      (answer?.unmet.length ?? 0) > 0,
    ],
  ];
  return keys.flatMap(([name, sign, shown]) => (shown ? [[name, sign]] : []));
}
