import type { Instance } from "../../wasm/src/entries/instance.ts";
import { readText, writeText } from "../../wasm/src/entries/text.ts";

export interface Example {
  /** Stays the same for good, so that it can be linked to. */
  readonly id: string;
  /** One line on what to notice. tests/web/examples.test.ts holds it against the solver. */
  readonly notice: string;
  readonly instance: Instance;
  /** What the Text tab shows. */
  readonly text: string;
}

/** The text of a network from its places, such as `a@0,5`, and its roads, such as `a-b`. */
export function drawn(places: string, roads: string): string {
  const vertices = places.replace(/(\S+)@(\S+),(\S+)\s*/g, "vertex $1 at $2 $3\n");
  const edges = roads.replace(/(\S+)-(\S+)\s*/g, "edge $1 $2\n");
  return `${vertices}\n# An edge without a cost costs its length.\n${edges}`;
}

/** `source` is an instance, or its text, which may be indented and be followed by its `network`. */
export function example(
  id: string,
  notice: string,
  source: string | Instance,
  network = "",
): Example {
  const heading = `# ${notice}\n`;
  if (typeof source !== "string") {
    return { id, notice, instance: source, text: heading + writeText(source) };
  }
  const text = `${heading}prizeforest 1\n${source.replace(/^ +/gm, "").trim()}\n\n${network}`;
  return { id, notice, instance: readText(text), text };
}
