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
  vertices?: Vertex[];
  edges: Edge[];
  root?: string;
  demands: Demand[];
  rules?: Rule[];
}

/** `y` grows downwards, as on a screen. */
export interface Vertex {
  id: string;
  x?: number;
  y?: number;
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
}

interface DemandBase {
  id: string;
  penalty?: number;
  required?: boolean;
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
