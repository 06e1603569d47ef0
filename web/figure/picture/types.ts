// A scene says what to draw, a frame is a scene through a camera, and a mark draws a frame.
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Items } from "../items.ts";
import type { DrawnGraph } from "../layout/drawing.ts";
import type { Positions } from "../layout/stress.ts";
import type { Palette } from "../palette.ts";
import type { Reading } from "../steps/gauges.ts";
import type { Shape } from "./shape.ts";

/** From the bottom up. Moats belong on the `ground`, and paint on edges in `paint`. */
export const LAYERS = ["ground", "edges", "paint", "forest", "demands", "vertices", "top"] as const;

/** One kind of thing in the picture, drawn as one SVG group. */
export interface Mark {
  readonly name: string;
  readonly layer: (typeof LAYERS)[number];
  /** Helps with editing, and is left out of a saved picture. */
  readonly aid?: boolean;
  readonly draw: (frame: Frame) => Shape[];
}

export const mark = (name: string, layer: Mark["layer"], draw: Mark["draw"]): Mark => ({
  name,
  layer,
  draw,
});

/** All that the picture depends on, apart from its size and its colours. */
export interface Scene {
  readonly instance: Instance;
  readonly graph: DrawnGraph;
  readonly built: readonly number[];
  /** Demand ids. Left out where there is no answer to judge by. */
  readonly unmet?: ReadonlySet<string>;
  /** The demands whose penalties an earlier round of the playback has paid. */
  readonly paid?: ReadonlySet<number>;
  /** Given with `unmet` where that is a whole answer, and no instant of the playback. */
  readonly ruleCharges?: readonly number[];
  /** At an instant of the playback, once the core has read them. */
  readonly ruleGauges?: readonly Reading[];
  readonly root?: string;
  /** Another forest, to be shown over the one that is built. */
  readonly ghost?: readonly number[];
  /** The edges that are not built are left out. */
  readonly answerOnly?: boolean;
  /** Points beyond the graph that a fit should keep in view too. */
  readonly reach?: Positions;
  /** Names and costs are needed to answer a question or to set a demand, so they show wherever they fit. */
  readonly labelled?: boolean;
  /** How many demand links may be drawn unasked. */
  readonly mostLinks?: number;
  /** Vertices whose demands are drawn as if they were selected. */
  readonly picked?: readonly number[];
  /** For each edge, its value in the relaxation that `lp-rounding` rounded. */
  readonly fractions?: readonly number[];
  /** The same for each demand. With these, the labels give both. */
  readonly unmetFractions?: readonly number[];
  /** The forest answers an earlier instance, and is drawn faded. */
  readonly stale: boolean;
  readonly selection: Items;
  readonly pointed: Items;
  readonly marks: readonly Mark[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A point (u, v) of the instance appears at (x + k·u, y + k·v), as in d3-zoom. */
export interface Camera {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

/** A scene as seen through a camera. Marks draw in pixels, so lines and type never scale. */
export interface Frame extends Size {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly palette: Palette;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Those in or near the view. */
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  /** About how far apart the vertices in view are. Marks drop detail as it shrinks. */
  readonly spacing: number;
  /** Of a vertex that a demand names. Other sizes follow from it. */
  readonly radius: number;
  /** The pixels at the top that tools cover. */
  readonly headroom?: number;
}
