// Files, and all that the user has said about how to read them. It is plain data, and is autosaved.
import type { Instance } from "../../../wasm/instance/index.ts";
import type { FileOptions } from "../../formats/load.ts";
import type { Kind, Role } from "../../formats/tables.ts";
import type { Naming } from "../../formats/types.ts";

/** What the user has made of one table. Columns go by their numbers. */
export interface Settled {
  readonly kind: Kind;
  readonly roles: Partial<Record<Role, number>>;
}

/** A file, or pasted text. */
export interface SourceFile {
  readonly data: string | Uint8Array;
  readonly options: FileOptions;
  /** By the table's number in the file. The others are guessed. */
  readonly settled?: Partial<Record<number, Settled>>;
}

export interface Choices {
  readonly files: readonly SourceFile[];
  /** The network that they are added to: as its own files give it or, once edited, as it stands. */
  readonly onto?: Choices | Instance;
  readonly naming?: Naming;
}
