import { withPart } from "../controls/parts.ts";
import type { Store } from "../document/store.ts";
import { faultOf } from "../solving/fault.ts";
import { fetchBytes } from "./fetch-bytes.ts";

/** Somewhere that an instance can be read from, in any format. */
export interface Source {
  readonly name?: string;
  readonly read: () => Promise<string | Uint8Array>;
}

const latest = new WeakMap<Store, object>();

/** Call this as a reading starts. Its result says whether other work has been asked for since. */
export function startOpening(store: Store): () => boolean {
  const [turn, { openings }] = [{}, store.state];
  latest.set(store, turn);
  return () => latest.get(store) !== turn || store.state.openings !== openings;
}

/** Reads and shows the source. On a fault the work stays as it is, and a notice says why. */
export function openSource(store: Store, { name, read }: Source): Promise<void> {
  const overtaken = startOpening(store);
  return withPart(
    store,
    () => import("./reader.ts"),
    async ({ readDocument }) => {
      try {
        const doc = await readDocument(await read(), name);
        if (!overtaken()) store.open(doc);
      } catch (error) {
        const lines = [`Could not open ${name ?? "this instance"}.`, faultOf(error).message];
        if (!overtaken()) store.notify({ tone: "error", lines });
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
