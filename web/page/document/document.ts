import type { Instance } from "../../../wasm/instance/index.ts";
import type { Items } from "../../figure/items.ts";
import type { Drawing } from "../../figure/layout/drawing.ts";

/** The user's work, with the last good instance. It is never changed in place, and nor is anything in it. */
export interface UserDocument extends Drawing {
  readonly text?: UserText;
  /** The file that it came from. */
  readonly name?: string;
  /** Shared by a work and all its edits, and by nothing else. `Store.open` sets it. */
  readonly lineage?: object;
}

/** Text as its author wrote it. Edits made elsewhere leave it behind, to be merged when shown. */
export interface UserText {
  readonly source: string;
  /** What `source` reads as. Left out while the text is broken. */
  readonly instance?: Instance;
  /** Given in place of `instance`: the one that was on show when the text was typed. */
  readonly basis?: Instance;
}

/** One edit. */
export interface Transaction {
  readonly instance: Instance;
  /** What a screen reader says, and what undo calls the edit: "Added vertex a". */
  readonly say: string;
  /** Given by an edit of the text itself. */
  readonly text?: UserText;
  /** Edits in a row with the same key undo as one, until `Store.endGesture`. */
  readonly gesture?: string;
  /** The selection afterwards. By default it stays, unless the edit renumbered something. */
  readonly select?: Partial<Items>;
}

export const EMPTY_INSTANCE: Instance = { version: 1, vertices: [], edges: [], demands: [] };
