import type { Amounts, Rule } from "./rule-kinds.ts";

export type { Amounts, Rule };

/** An instance as JSON version 1 holds it. docs/problem.md gives the meaning of every field. */
export interface Instance {
  version: 1;
  title?: string;
  /** A few sentences of plain text, shown with the title. */
  description?: string;
  /** Multiplies every penalty and every rule's charge. 1 unless given. */
  penaltyFactor?: number;
  /** The most that a plan's edges may cost. The page and the command plan within it; `solve` does not. */
  budget?: number;
  map?: MapFrame;
  vertices?: Vertex[];
  edges: Edge[];
  root?: string;
  /** In place of `root`. They count as joined to each other at no cost. */
  roots?: string[];
  demands: Demand[];
  rules?: Rule[];
}

/** In the user's own coordinates: longitude and latitude in degrees, or x and y. */
export type Point = [number, number];

/** The user's own columns, as JSON values. A key may be `__proto__`, so copy them by spreading. */
export type UserData = Record<string, unknown>;

/** The user's coordinates are degrees, or have y upwards as on a plot, or downwards as on a screen. */
export const FRAMES = ["degrees", "plot", "screen"] as const;
export type FrameKind = (typeof FRAMES)[number];

/** Degrees are drawn in kilometres from the corner `west`, `north`, true to scale at `parallel`. */
export interface DegreeFrame {
  frame: "degrees";
  west: number;
  north: number;
  parallel: number;
}

/** `metres` is the length on the ground of one unit, where that is known. */
export interface PlaneFrame {
  frame: "plot" | "screen";
  metres?: number;
}

/** How the drawing's x and y stand for the user's coordinates, and their reference system. */
export type MapFrame = (DegreeFrame | PlaneFrame) & { crs?: string };

/** The column that marks an edge as the link from a building to its street. */
export const LINK_MARK = "is_link";

/** `y` grows downwards, as on a screen. */
export interface Vertex {
  id: string;
  x?: number;
  y?: number;
  /** Its exact longitude and latitude, which x and y round. It counts until the vertex is moved. */
  position?: Point;
  /** Its file's own id, where that is not the text of `id`. */
  key?: unknown;
  data?: UserData;
}

export interface Edge {
  source: string;
  target: string;
  /** Left out, the cost is the distance between the ends. */
  cost?: number;
  /** It is built and paid for, whatever it serves. */
  required?: boolean;
  /** It is never built. */
  forbidden?: boolean;
  /** The line that it follows from source to target, if that is not straight. */
  course?: Point[];
  data?: UserData;
}

interface DemandBase {
  id: string;
  penalty?: number;
  required?: boolean;
  data?: UserData;
}

export interface ConnectDemand extends DemandBase {
  connect: string[];
}

export interface ReachDemand extends DemandBase {
  reach: string;
}

export interface BalanceDemand extends DemandBase {
  balance: Amounts;
  modulo?: number;
}

export type Demand = ConnectDemand | ReachDemand | BalanceDemand;
