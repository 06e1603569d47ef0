import { rgb } from "d3-color";
import { interpolateRgb } from "d3-interpolate";
import { rolesOf } from "../picture/roles.ts";
import type { Scene } from "../picture/types.ts";
import { oncePer } from "../remember.ts";
import { type Family, membersOf } from "../steps/family.ts";

/** Mid tones that hold on light and on dark paper, clear of the forest's green and the unmet red. */
const HUES = ["#3f8ae0", "#e0a01e", "#d6589f", "#22adc4", "#8f6be0", "#86ad2c", "#b9835a"];
/** Past this many terminals, the hues just take turns. */
const MOST_SPREAD = 100;
/** A moat that grows for less than this share of its round leaves no band to be seen. */
const FLEETING = 0.005;

/** `share` of a colour, and the rest of another. */
export function mix(colour: string, share: number, rest: string): string {
  return interpolateRgb(rest, colour)(share);
}

/** A wash of colour on the paper. Dark paper takes more of it to look the same. */
export function tint(colour: string, share: number, paper: string): string {
  return mix(colour, rgb(paper).g < 128 ? 1.45 * share : share, paper);
}

type Ground = Pick<Scene, "instance" | "graph">;

/** Hands out hues, each as far as it can be from where that hue already is. */
function hueDealer(
  { x, y }: Ground["graph"],
  isCrowded: boolean,
): (at: number[], barred?: number[]) => number {
  const holders = HUES.map((): number[] => []);
  let turn = 0;
  return (at, barred = []) => {
    const away = (u: number): number =>
      Math.min(...at.map((v) => Math.hypot(x[u] - x[v], y[u] - y[v])));
    // Among hues that are equally far, the one that was dealt longest ago comes first.
    const free = HUES.map((_, i) => (turn + i) % HUES.length).filter(
      (hue) => !barred.includes(hue),
    );
    const gaps = free.map((hue) => Math.min(...holders[hue].map(away)));
    const hue = free[gaps.indexOf(Math.max(...gaps))];
    if (!isCrowded) holders[hue].push(...at);
    turn = hue + 1;
    return hue;
  };
}

/** For each moat, the colour of its band and of its paint. A terminal's is the same in every round. */
export const coloursOf = oncePer(
  (family: Family, { instance, graph }: Ground): readonly string[] => {
    const hues = new Int8Array(family.y.length).fill(-1);
    const terminals = new Set([...rolesOf(instance).roots, ...rolesOf(instance).terminals.keys()]);
    const isCrowded = terminals.size > MOST_SPREAD;
    const deal = hueDealer(graph, isCrowded);
    for (const v of terminals) hues[v] = deal([v]);
    // The hue of the outermost band that shows, which a new band has to stand out from.
    const outer = hues.map((hue, moat) => (family.y[moat] > 0 ? hue : -1));
    const fleeting = (moat: number): boolean =>
      moat >= family.vertexCount &&
      family.y[moat] < FLEETING * family.duration &&
      family.tightAt[moat] > family.born[moat];
    for (const { moat, parts } of family.merges) {
      const [a, b] = parts.map((part) => outer[part]);
      // Taking in a vertex that never grew changes the set, but not its colour.
      if (a < 0 || b < 0) hues[moat] = Math.max(a, b, a < 0 && b < 0 ? 0 : -1);
      // Otherwise a run of merges in quick succession would flash through all the hues.
      else if (parts.some(fleeting) && a !== b) hues[moat] = fleeting(parts[0]) ? a : b;
      else
        hues[moat] = deal(
          isCrowded ? [] : [...membersOf(family, moat)].filter((v) => terminals.has(v)),
          [a, b],
        );
      outer[moat] = family.y[moat] > 0 || a >= 0 || b >= 0 ? hues[moat] : -1;
    }
    return Array.from(hues, (hue) => HUES[Math.max(0, hue)]);
  },
);
