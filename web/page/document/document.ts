import type { Instance } from "../../../wasm/instance/index.ts";
import type { Algorithm, Bounded } from "../../../wasm/solver/index.ts";
import type { Items } from "../../figure/items.ts";
import type { Drawing } from "../../figure/layout/drawing.ts";
import type { Choices } from "../import/choices.ts";
import type { Mapping } from "./mapping.ts";

/** All that the user gave, around a valid instance. Nothing in it is ever changed in place. */
export interface UserDocument extends Drawing {
  readonly algorithm?: Algorithm;
  readonly text?: UserText;
  /** The file that it came from. */
  readonly name?: string;
  /** An example's description, which tells of its answer and so goes when the problem changes. */
  readonly story?: string;
  /**
   * The cheapest forest and the highest bound that any method has found. An edit of the problem
   * leaves only the forest, at a cost of Infinity, for the next solve to start from.
   */
  readonly best?: Bounded;
  /** Its files, and how they were read. */
  readonly sources?: Choices;
  /** From the instance that those gave to this one. Left out until it is edited. */
  readonly sinceRead?: Mapping;
  /** Shared by a work and all its edits, and by nothing else. `Store.open` gives it one. */
  readonly lineage?: object;
}

/** Text as its author wrote it. */
export interface UserText {
  readonly source: string;
  /** Why it cannot be read. The instance is then the last that it gave, and takes no other edit. */
  readonly mistake?: string;
  /** The instance has been edited since, which the text takes in when it is shown. */
  readonly behind?: true;
}

/** One edit. */
export interface Transaction extends Pick<
  UserDocument,
  "instance" | "text" | "sources" | "sinceRead"
> {
  /** What a screen reader says, and what undo calls the edit: "Added vertex a". */
  readonly say: string;
  /** Left out by an edit that only changes items, or adds some at the end. */
  readonly mapping?: Mapping;
  /** The edges of a forest that is known to be good afterwards. */
  readonly start?: number[];
  /** Edits in a row with the same key undo as one, until `Store.endGesture`. */
  readonly gesture?: string;
  /** The selection afterwards. By default it follows the mapping. */
  readonly select?: Partial<Items>;
}

/** As `best`: a forest of which nothing is proven. */
export function toStartFrom(edges: number[]): Bounded {
  return { edges, cost: Infinity, lowerBound: 0, optimal: false };
}

export const EMPTY_INSTANCE: Instance = { version: 1, vertices: [], edges: [], demands: [] };
