import { rgb } from "d3-color";
import { interpolateRgb } from "d3-interpolate";
import { rolesOf } from "../picture/roles.ts";
import type { Scene } from "../picture/types.ts";
import { oncePer } from "../remember.ts";
import type { Family } from "../steps/family.ts";

/** Mid tones that hold on light and on dark paper, clear of the forest's green and the unmet red. */
const HUES = ["#3f8ae0", "#e0a01e", "#d6589f", "#22adc4", "#8f6be0", "#86ad2c", "#b9835a"];
const MOST_SPREAD = 400;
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

/** Each terminal takes the hue whose nearest holder is farthest away, the same in every round. */
function spreadOverTerminals({ instance, graph }: Ground, hues: Int8Array): void {
  const { x, y, numbers } = graph;
  const root = instance.root === undefined ? [] : [numbers.get(instance.root) ?? 0];
  const terminals = [...new Set([...root, ...rolesOf(instance).terminals.keys()])];
  terminals.forEach((v, i) => {
    if (terminals.length > MOST_SPREAD) return void (hues[v] = i % HUES.length);
    const nearest = HUES.map(() => Infinity);
    for (const u of terminals.slice(0, i))
      nearest[hues[u]] = Math.min(nearest[hues[u]], Math.hypot(x[u] - x[v], y[u] - y[v]));
    hues[v] = nearest.indexOf(Math.max(...nearest));
  });
}

/** For each moat, the colour of its band and of its paint. */
export const coloursOf = oncePer((family: Family, scene: Ground): readonly string[] => {
  const hues = new Int8Array(family.y.length).fill(-1);
  spreadOverTerminals(scene, hues);
  // The hue of the outermost band that shows, which a new band has to stand out from.
  const outer = hues.map((hue, moat) => (family.y[moat] > 0 ? hue : -1));
  const fleeting = (moat: number): boolean =>
    moat >= family.vertexCount &&
    family.y[moat] < FLEETING * family.duration &&
    family.tightAt[moat] > family.born[moat];
  let turn = 0;
  for (const { moat, parts } of family.merges) {
    const [a, b] = parts.map((part) => outer[part]);
    // Taking in a vertex that never grew changes the set, but not its colour.
    if (a < 0 || b < 0) hues[moat] = Math.max(a, b, a < 0 && b < 0 ? 0 : -1);
    // Otherwise a run of merges in quick succession would flash through all the hues.
    else if (parts.some(fleeting) && a !== b) hues[moat] = fleeting(parts[0]) ? a : b;
    else {
      do hues[moat] = turn++ % HUES.length;
      while (hues[moat] === a || hues[moat] === b);
    }
    outer[moat] = family.y[moat] > 0 || a >= 0 || b >= 0 ? hues[moat] : -1;
  }
  return Array.from(hues, (hue) => HUES[Math.max(0, hue)]);
});
