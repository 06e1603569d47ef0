// What marks draw. Each format is written from these by a switch that must know every kind.
import { type Outline, type Pixel, px } from "./outline.ts";

export interface Paint {
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly strokeOpacity?: number;
  readonly width?: number;
  /** Lengths on and off, by turns. */
  readonly dashes?: readonly number[];
  /** Lines end round unless this is given. */
  readonly cap?: "butt";
  /** The fill goes over the stroke, which leaves only the outline of the union. */
  readonly strokeFirst?: boolean;
  readonly opacity?: number;
}

export interface Path extends Paint {
  readonly kind: "path";
  readonly outlines: readonly Outline[];
  readonly width: number;
}

/** Diagonal lines over some discs, or over a band of `width` along some chains. */
export interface Hatch {
  readonly kind: "hatch";
  readonly outlines: readonly Outline[];
  readonly colour: string;
  readonly width?: number;
}

export const HATCH_LINES = { gap: 6, width: 1.1, opacity: 0.4 };

export type Run = readonly [text: string, colour: string, struck?: boolean];

export interface Type {
  readonly size: number;
  readonly weight?: number;
  readonly italic?: boolean;
  readonly centred?: boolean;
  readonly halo?: { readonly colour: string; readonly width: number };
}

export interface Text extends Type {
  readonly kind: "text";
  /** On the baseline. */
  readonly at: Pixel;
  readonly runs: readonly Run[];
}

export interface Group {
  readonly kind: "group";
  readonly shapes: readonly Shape[];
  readonly opacity?: number;
  /** The name of the mark that drew it. */
  readonly mark?: string;
}

export type Shape = Path | Hatch | Text | Group;

/** One path for many outlines, or nothing if there are none. */
export function path(outlines: readonly Outline[], paint: Paint): Path[] {
  if (outlines.length === 0) return [];
  return [{ ...paint, kind: "path", outlines, width: px(paint.width ?? 1) }];
}

/** For a format that always strokes over the fill. */
export function inLayers(whole: Path): Path[] {
  if (!whole.strokeFirst) return [whole];
  const { kind, outlines, width, fill, fillOpacity, opacity } = whole;
  const stroke = { ...whole, fill: undefined, strokeFirst: false };
  return [stroke, { kind, outlines, width, fill, fillOpacity, opacity }];
}

export function text(at: Pixel, runs: readonly Run[], type: Type): Text {
  return { ...type, kind: "text", at, runs };
}

export function group(shapes: readonly Shape[], opacity?: number): Group {
  return { kind: "group", shapes, opacity };
}

export const wordsOf = (runs: readonly Run[]): string => runs.map(([words]) => words).join("");
