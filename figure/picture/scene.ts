import { type Instance, isBare } from "../../wasm/src/entries/instance.ts";
import type { Result } from "../../wasm/src/entries/solver.ts";
import { type Graph, graphOf } from "../graph.ts";
import { type Items, NO_ITEMS } from "../items.ts";
import type { Frame } from "./frame.ts";
import { STANDARD_MARKS } from "./marks/standard.ts";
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

/** All that the picture depends on, apart from its size and its colours. */
export interface Scene {
  readonly instance: Instance;
  readonly graph: Graph;
  readonly built: readonly number[];
  /** Demand ids. Left out where there is no answer to judge by. */
  readonly unmet?: ReadonlySet<string>;
  /** The demands whose penalties an earlier round of the playback has paid. */
  readonly paid?: ReadonlySet<number>;
  readonly root?: string;
  /** Points beyond the graph that a fit should keep in view too. */
  readonly reach?: Pick<Graph, "x" | "y">;
  /** Names and costs are needed to answer a question or to set a demand, so they show wherever they fit. */
  readonly labelled?: boolean;
  /** How many demand links may be drawn unasked. */
  readonly mostLinks?: number;
  /** For each edge, its value in the relaxation that `lp-rounding` rounded. */
  readonly fractions?: readonly number[];
  /** The forest answers an earlier instance, and is drawn faded. */
  readonly stale: boolean;
  readonly selection: Items;
  readonly pointed: Items;
  readonly marks: readonly Mark[];
}

export type Answer = Pick<Result, "edges" | "unmet" | "root" | "fractions">;

export function sceneOf(instance: Instance, answer?: Answer): Scene {
  return {
    instance,
    graph: graphOf(instance),
    built: answer?.edges ?? [],
    unmet: answer && new Set(answer.unmet),
    root: instance.root ?? answer?.root,
    fractions: answer?.fractions,
    labelled: isBare(instance),
    stale: false,
    selection: NO_ITEMS,
    pointed: NO_ITEMS,
    marks: STANDARD_MARKS,
  };
}
