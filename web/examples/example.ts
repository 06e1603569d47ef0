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

/** `source` is an instance, or its text, which may be indented as a whole. */
export function example(id: string, notice: string, source: string | Instance): Example {
  const heading = `# ${notice}\n`;
  if (typeof source !== "string") {
    return { id, notice, instance: source, text: heading + writeText(source) };
  }
  const text = `${heading}prizeforest 1\n${source.replace(/^ +/gm, "").trim()}\n`;
  return { id, notice, instance: readText(text), text };
}
