// Figures for slides. They are drawn small and shown large, which makes their labels large.
import { strToU8, zipSync } from "fflate";
import { type Instance, PrizeForestError } from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { reachOf } from "../moats/regions.ts";
import { sceneAt } from "../moats/scene.ts";
import { LIGHT, type Palette } from "../palette.ts";
import { fitCamera } from "../picture/fit.ts";
import { frameOf } from "../picture/frame.ts";
import { draw } from "../picture/picture.ts";
import { covers, platesOf, TAG } from "../picture/rule-places.ts";
import { sceneOf } from "../picture/scene.ts";
import type { Camera, Frame, Scene, Size } from "../picture/types.ts";
import { countSteps } from "../steps/cursor.ts";
import { sentenceAt } from "../steps/sentences.ts";
import { amount } from "../words.ts";
import { toSvg } from "./svg.ts";
import { TikzWriter } from "./tikz.ts";

/** To choose from. At the first, a name is 10 pt on a Beamer slide. */
const WIDTHS = [390, 480, 600, 750, 960];
/** The widest at which a name is still 8 pt. */
const LEGIBLE = WIDTHS[1];
/** In pixels between vertices: room for a name and a cost. */
const ROOMY = 42;
const SHOWN_WIDTH = 960;
const MOST_STEPS = 300;
/** The same input gives the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);

export interface Slides {
  readonly scenes: readonly Scene[];
  /** One for all the scenes, so that they overlay. */
  readonly size: Size & { readonly camera: Camera; readonly zoom: number };
}

/** Whether a rule's plate lies over a vertex or its tag. */
function hidesVertex(frame: Frame): boolean {
  const { vertices, x, y } = frame;
  return platesOf(frame).some((plate) => vertices.some((v) => covers(plate, [x[v], y[v]], TAG)));
}

/** On a slide, nobody can click one to see what it says. */
const hasShrunkPlate = (frame: Frame): boolean =>
  platesOf(frame).some(({ width }) => width === TAG);

/** The scenes in the smallest frame that has room for their labels. */
export function slideOf(given: readonly Scene[]): Slides {
  const sizeAt = (width: number): Slides["size"] => {
    const size = { width, height: (2 * width) / 3 };
    return { ...size, camera: fitCamera(given[0], size), zoom: SHOWN_WIDTH / width };
  };
  const frames = WIDTHS.map(sizeAt)
    .map((size) => frameOf(given[0], size, LIGHT, size.camera))
    .filter((frame) => frame.spacing >= ROOMY && !hasShrunkPlate(frame));
  const clear = frames.find((frame) => frame.width <= LEGIBLE && !hidesVertex(frame));
  const roomy = (clear ?? frames.at(0))?.width;
  const scenes = given.map((scene) => (roomy ? { ...scene, labelled: true } : scene));
  return { scenes, size: sizeAt(roomy ?? SHOWN_WIDTH) };
}

/** A solved instance, with its trace unless only the answer is wanted. */
export interface Talk {
  readonly instance: Instance;
  readonly result: Result;
  readonly palette: Palette;
  readonly note: (note: string) => void;
}

/** Without steps, the answer alone, which needs no room for moats. */
function slidesAt({ instance, result, note }: Talk, steps?: readonly number[]): Slides {
  const last = countSteps(result) - 1;
  const beyond = steps?.find((step) => step > last);
  if (beyond !== undefined)
    note(`There is no step ${beyond}, so this shows the last, step ${last}.`);
  const answer = sceneOf(instance, result);
  const reach = result.trace && reachOf(result.trace, answer.graph);
  const slides = slideOf(
    steps?.map((step) => ({ ...sceneAt(answer, result, { step, fraction: 0 }), reach })) ?? [
      answer,
    ],
  );
  if (slides.size.width > LEGIBLE)
    note(
      "The vertices lie too close together for large labels, so these will be small on a slide, or left out.",
    );
  return slides;
}

const one = (step?: number): number[] | undefined => (step === undefined ? undefined : [step]);
const everyStep = ({ result }: Talk): number[] => [...Array(countSteps(result)).keys()];

function tooLong({ result }: Talk): string | undefined {
  const count = countSteps(result);
  return count > MOST_STEPS
    ? `This run has ${amount(count)} steps, more than the limit of ${MOST_STEPS} slides.`
    : undefined;
}

function caption({ instance, result }: Talk, step: number): string {
  return `Step ${step}: ${sentenceAt(instance, result, step).replace(/[\p{C}\p{Z}]+/gu, " ")}`;
}

export function slideSvg(talk: Talk, step?: number): string {
  const { scenes, size } = slidesAt(talk, one(step));
  return `${toSvg(scenes[0], { ...size, palette: talk.palette })}\n`;
}

/** An SVG file for each step, and their sentences in a text file. */
export function stepsZip(talk: Talk): Uint8Array {
  const fault = tooLong(talk);
  if (fault) throw new PrizeForestError("too-large", fault);
  const steps = everyStep(talk);
  const { scenes, size } = slidesAt(talk, steps);
  const files = scenes.map((scene, step): [string, Uint8Array] => [
    `step-${String(step).padStart(3, "0")}.svg`,
    strToU8(toSvg(scene, { ...size, palette: talk.palette })),
  ]);
  const captions = strToU8(steps.map((step) => `${caption(talk, step)}\n`).join(""));
  return zipSync({ ...Object.fromEntries(files), "steps.txt": captions }, { mtime: ZIP_DATE });
}

function tikzOf(
  talk: Talk,
  { scenes, size }: Slides,
  arrange: (drawings: string[][]) => string[],
): string {
  const { palette, note } = talk;
  const writer = new TikzWriter(size, palette.paper);
  const drawings = scenes.map((scene) =>
    draw(frameOf(scene, size, palette, size.camera)).flatMap((shape) => writer.commands(shape)),
  );
  if (/[\u0180-\uffff]/.test(drawings.flat().join("")))
    note(
      "Some names are not in the Latin alphabet. Typeset this with LuaLaTeX or XeLaTeX, and a font that has them.",
    );
  return `% Needs \\usepackage{tikz}.\n${writer.picture(arrange(drawings))}`;
}

export function slideTikz(talk: Talk, step?: number): string {
  return tikzOf(talk, slidesAt(talk, one(step)), ([drawing]) => drawing);
}

/** In Beamer, an overlay for each step. Elsewhere, and on handouts, the answer. */
export function stepsTikz(talk: Talk): string {
  const fault = tooLong(talk);
  if (fault) talk.note(`${fault} The picture shows only the answer.`);
  if (fault || countSteps(talk.result) === 1) return slideTikz(talk);
  return tikzOf(talk, slidesAt(talk, everyStep(talk)), (drawings) => {
    const last = drawings.length - 1;
    const overlays = drawings.flatMap((drawing, step) => [
      `% ${caption(talk, step)}`,
      `\\only<${step + 1}${step === last ? "-" : "|handout:0"}>{`,
      ...drawing,
      "}",
    ]);
    return ["\\ifdefined\\only", ...overlays, "\\else", ...drawings[last], "\\fi"];
  });
}
