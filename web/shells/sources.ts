import type { Parsed, ParseOptions } from "../../wasm/src/entries/files.ts";
import { faultOf } from "../state/solver.ts";
import type { Notice, Store } from "../state/store.ts";
import { withPart } from "../views/parts.ts";
import { fetchBytes } from "./fetch-bytes.ts";

export type Guesses = Pick<Parsed, "format" | "tp">;

/** Somewhere that an instance can be read from, in any format. */
export interface Source {
  readonly name?: string;
  readonly read: () => Promise<string | Uint8Array>;
  /** The user chose it, so they hear what was assumed, and undo brings their earlier work back. */
  readonly byUser?: boolean;
  readonly options?: ParseOptions;
  /** Said after the notes, or after the fault. */
  readonly remarks?: readonly string[];
  readonly onRead?: (guesses: Guesses) => void;
  /** Offered beside the notes, or beside the fault. */
  readonly action?: Notice["action"];
}

const latest = new WeakMap<Store, Source>();

/** Reads and shows the source. On a fault the work stays as it is, and a notice says why. */
export function openSource(store: Store, source: Source): Promise<void> {
  const { name, read, byUser, options, action, remarks = [] } = source;
  const { openings } = store.state;
  latest.set(store, source);
  const overtaken = (): boolean =>
    latest.get(store) !== source || store.state.openings !== openings;
  return withPart(
    store,
    () => import("./reader.ts"),
    async ({ readDocument }) => {
      try {
        const { doc, notes, format, tp } = await readDocument(await read(), { ...options, name });
        source.onRead?.({ format, tp });
        if (overtaken()) return;
        store.open(doc, byUser ? `Opened ${name ?? "the text"}` : undefined);
        const lines = [...notes, ...remarks];
        if (byUser && lines.length > 0)
          store.notify({ tone: "note", lines, action, passing: true });
      } catch (error) {
        const lines = [
          `Could not open ${name ?? (byUser ? "the text" : "this instance")}.`,
          faultOf(error).message,
          ...remarks,
        ];
        if (!overtaken()) store.notify({ tone: "error", lines, action, passing: byUser });
      }
    },
  );
}

/** `#id` means the text of that element of the page, so that several figures can share it. */
export function sourceAt(src: string): Source {
  const holder = src.startsWith("#") && document.getElementById(src.slice(1));
  if (holder) return { read: () => Promise.resolve(ownText(holder)) };
  return { name: src, read: () => fetchBytes(src) };
}

/** The text between an element's tags, without what it holds for its slots. */
export function ownText(element: Element): string {
  return [...element.childNodes]
    .filter((node) => node instanceof Text || (node instanceof Element && !node.slot))
    .map((node) => node.textContent)
    .join("")
    .trim();
}
