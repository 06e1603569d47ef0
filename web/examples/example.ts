import type { Instance } from "../../wasm/instance/index.ts";
import type { Algorithm } from "../../wasm/solver/index.ts";
import { readText } from "../formats/text/read.ts";
import { writeText } from "../formats/text/write.ts";

export interface Example {
  /** Stays the same for good, so that it can be linked to. */
  readonly id: string;
  /** Its description says what to notice. tests/web/examples.test.ts holds that against the solver. */
  readonly instance: Instance;
  /** What the Text tab shows. */
  readonly text: string;
  /** The method that it is about, if any. */
  readonly algorithm?: Algorithm;
}

/** The text of a network from its places, such as `a@0,5`, and its roads, such as `a-b`. */
export function drawn(places: string, roads: string): string {
  const vertices = places.replace(/(\S+)@(\S+),(\S+)\s*/g, "vertex $1 at $2 $3\n");
  const edges = roads.replace(/(\S+)-(\S+)\s*/g, "edge $1 $2\n");
  return `${vertices}\n# An edge without a cost costs its length.\n${edges}`;
}

/** `source` is an instance, or its text: the title first, indented or not, and less its `network`. */
export function example(
  id: string,
  description: string,
  source: string | Instance,
  network = "",
): Example {
  if (typeof source !== "string") {
    const instance = { ...source, description };
    return { id, instance, text: writeText(instance) };
  }
  const statements = source.replace(/^ +/gm, "").trim();
  const described = statements.replace("\n", `\ndescription ${description}\n`);
  const text = `prizeforest 1\n${described}\n\n${network}`;
  return { id, instance: readText(text), text };
}
