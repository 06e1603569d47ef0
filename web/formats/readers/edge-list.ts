import { show } from "../../../wasm/instance/index.ts";
import { checkCount, readDecimal } from "../source.ts";
import { readTable } from "../table/read.ts";
import { type Contents, Network } from "../tables.ts";
import type { Guesses, Input } from "../types.ts";
import { forEachWords } from "./words.ts";

/** NetworkX's `write_edgelist` ends each line with the attributes, as Python prints them. */
const DICTIONARY = /^[^#%{\n\r]+[\s,;]\{.*\}\s*$/m;
const ENTRY =
  /\s*(['"])(.*?)\1: (?:'([^']*)'|"([^"]*)"|(?:np\.\w+\()?([^\s,'"()[\]{}]+)\)?|([([{].*?[)\]}]+))(?:,|$)/y;

/** A table with spaces between its cells. */
export function read({ text }: Input, options: Guesses): Contents {
  if (!DICTIONARY.test(text.slice(0, 1000))) return readTable(text, options, [" "]);
  checkCount("edges", text, /\}$/);
  const network = new Network();
  forEachWords(text, /^\s*[#%]/, (words, content) => {
    const brace = content.indexOf("{");
    const ends = content
      .slice(0, brace)
      .match(/\t/.test(content) ? /[^\t]+/g : /\([^()]*\)|[^\s,;]+/g);
    if (brace < 0 || ends?.length !== 2 || !content.trimEnd().endsWith("}")) {
      return words.fail("expected two names and a dictionary, such as a b {'weight': 4}.");
    }
    const row = network.addEdge(ends[0].trim(), ends[1].trim(), words.line);
    const entries = content.slice(brace + 1, content.lastIndexOf("}")).trim();
    for (let offset = 0; offset < entries.length; offset = ENTRY.lastIndex) {
      ENTRY.lastIndex = offset;
      const [, , name, single, double, bare, nested] =
        ENTRY.exec(entries) ??
        words.fail(`the dictionary cannot be read from ${show(entries.slice(offset))} on.`);
      const number = readDecimal(bare ?? "");
      if (bare !== "None")
        network.edges.set(
          row,
          name,
          Number.isNaN(number) ? (single ?? double ?? bare ?? nested) : number,
        );
    }
  });
  return network;
}
