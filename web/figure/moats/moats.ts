import type { Palette } from "../palette.ts";
import type { Pixel } from "../picture/routes.ts";
import { group, type Shape } from "../picture/shape.ts";
import { type Frame, type Mark, mark } from "../picture/types.ts";
import { partsOf } from "../steps/family.ts";
import { grown, type Instant, isOutermost, type Phase, phaseOf } from "../steps/instant.ts";
import { coloursOf, tint } from "./colours.ts";
import { type Detail, detailOf } from "./detail.ts";
import { type Look, type Regions, regionsOf } from "./regions.ts";

/** A band thinner than this, in pixels, is left to the one around it. */
const THINNEST: Record<Detail, number> = { full: 1, banded: 4, flat: Infinity };

function lookOf(phase: Phase, colour: string, { paper, muted }: Palette): Look {
  if (phase === "growing")
    return { fill: tint(colour, 0.42, paper), outline: { colour, width: 2 } };
  if (phase === "tight")
    return { fill: tint(colour, 0.14, paper), outline: { colour: muted, width: 1 } };
  return {
    fill: tint(colour, 0.2, paper),
    outline: { colour: tint(colour, 0.55, paper), width: 0.8 },
  };
}

/** What the moats are drawn from. */
interface Ground {
  readonly instant: Instant;
  readonly regions: Regions;
  readonly colours: readonly string[];
  readonly detail: Detail;
}

function groundOf(frame: Frame, instant: Instant): Ground {
  return {
    instant,
    regions: regionsOf(frame, instant),
    colours: coloursOf(instant.family, frame.scene),
    detail: detailOf(frame, instant.family),
  };
}

/** The moats within `top` that have a band to show, each before those inside it. */
function bandsWithin({ instant, regions, colours, detail }: Ground, top: number): number[] {
  const shows = (moat: number, around?: number): boolean => {
    const y = grown(instant, moat);
    if (around === undefined)
      return y > 0 || (instant.time > 0 && phaseOf(instant, moat) === "growing");
    if (detail === "banded" && colours[moat] === colours[around]) return false;
    return regions.thickness(y) >= THINNEST[detail];
  };
  const bands: number[] = [];
  const waiting: [moat: number, around?: number][] = [[top]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [moat, around] = next;
    const shown = shows(moat, around);
    if (shown) bands.push(moat);
    if (shown && detail === "flat") continue;
    for (const part of partsOf(instant.family, moat)) waiting.push([part, shown ? moat : around]);
  }
  return bands;
}

function outermost(instant: Instant): number[] {
  const { order, size, first } = instant.family;
  const tops = [...size.keys()].filter((moat) => isOutermost(instant, moat));
  return tops.sort((a, b) => order[first[a]] - order[first[b]]);
}

/** The family that goes tight at this very step. */
function justTight({ step, time }: Instant): Set<number> {
  return new Set(step.kind === "tight" && time === step.time ? step.event.moats : []);
}

function banded(ground: Ground, palette: Palette): Shape[] {
  const { instant, regions, colours } = ground;
  const fresh = justTight(instant);
  const full = ground.detail === "full";
  const band = (moat: number, rank: number): Shape[] => {
    const phase = phaseOf(instant, moat);
    const look = fresh.has(moat)
      ? {
          fill: tint(palette.unmet, 0.24, palette.paper),
          outline: { colour: palette.unmet, width: 2 },
        }
      : lookOf(phase, colours[moat], palette);
    const outline = full || rank === 0 ? look.outline : undefined;
    const hatch = phase === "tight" ? palette.muted : undefined;
    return regions.draw([moat], { fill: look.fill, outline, hatch });
  };
  // Bands are opaque among themselves, so that only separate moats show through one another.
  return outermost(instant)
    .map((top) => bandsWithin(ground, top))
    .filter((bands) => bands.length > 0)
    .map((bands) => group(bands.flatMap(band), full ? 0.72 : undefined));
}

function flat(ground: Ground, palette: Palette): Shape[] {
  const { instant, regions, colours } = ground;
  const fresh = justTight(instant);
  const byFill = new Map<string, number[]>();
  for (const top of outermost(instant)) {
    for (const moat of bandsWithin(ground, top)) {
      const growing = phaseOf(instant, moat) === "growing";
      const colour = fresh.has(moat) ? palette.unmet : growing ? colours[moat] : palette.edge;
      if (!byFill.get(colour)?.push(moat)) byFill.set(colour, [moat]);
    }
  }
  return [...byFill]
    .sort(
      ([a], [b]) => Number(b === palette.edge) - Number(a === palette.edge) || a.localeCompare(b),
    )
    .flatMap(([colour, moats]) => regions.draw(moats, { fill: tint(colour, 0.32, palette.paper) }));
}

/** Once growth is over, the moats step back and leave the stage to the forest. */
export function moatsMark(instant: Instant, opacity: number): Mark {
  return mark("moats", "ground", (frame) => {
    const ground = groundOf(frame, instant);
    const shapes = (ground.detail === "flat" ? flat : banded)(ground, frame.palette);
    return opacity < 1 ? [group(shapes, opacity)] : shapes;
  });
}

/** The innermost moat whose band is under a point. */
export function moatAt(frame: Frame, instant: Instant, point: Pixel): number | undefined {
  const ground = groundOf(frame, instant);
  const { size } = instant.family;
  return outermost(instant)
    .flatMap((top) => bandsWithin(ground, top))
    .sort((a, b) => size[a] - size[b])
    .find((moat) => ground.regions.covers(moat, point));
}
