import { show } from "../../../wasm/instance/index.ts";
import { errorAt } from "../source.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { forEachWords, type Words } from "./words.ts";

const BANNER = /^\s*%+\s*matrixmarket\s+matrix\s+(coordinate|array)\s+(\S+)\s+(\S+)/i;

/** A square matrix, whose entry in row i and column j is the cost of an edge. */
export function read({ text }: Input): Network {
  const [, layout, field, symmetry] = BANNER.exec(text.slice(0, 1000).toLowerCase()) ?? [];
  if (!layout)
    throw errorAt(
      { line: 1 },
      "expected %%MatrixMarket matrix coordinate real general, or the like.",
    );
  const odd = [field, symmetry].find(
    (word) => !/^(?:real|double|integer|pattern|general|symmetric)$/.test(word),
  );
  if (odd) throw errorAt({ line: 1 }, `a ${show(odd)} matrix holds no costs.`, "unsupported");

  const network = new Network();
  const { edges } = network;
  edges.directed = symmetry === "general";
  let sizes: Words | undefined;
  let [size, entries, diagonal, i, j] = [0, 0, 0, 1, 1];
  forEachWords(text, /^\s*%/, (words) => {
    if (!sizes) {
      sizes = words;
      size = words.count(0, "vertices");
      if (words.count(1, "vertices") !== size)
        words.fail("the matrix is not square, so it is no network.");
      if (layout === "coordinate") words.count(2, "edges");
      return network.numberVertices(size, words.line);
    }
    entries++;
    const at = layout === "array" ? 0 : 2;
    if (layout === "coordinate") [i, j] = [words.vertex(0, size), words.vertex(1, size)];
    const value = field === "pattern" ? undefined : words.number(at, "the entry's value");
    words.endAt(field === "pattern" ? at : at + 1);
    if (i === j) diagonal += Number(value !== 0);
    else if (layout === "coordinate" || value !== 0) {
      edges.set(network.addEdge(i, j, words.line), "value", value);
    }
    // An array goes down its columns, and a symmetric one starts each at the diagonal.
    if (++i > size) [i, j] = [edges.directed ? 1 : j + 1, j + 1];
  });
  if (!sizes)
    throw errorAt({ line: 1 }, "the matrix has no line of sizes. Was the file cut short?");
  const whole = edges.directed ? size * size : (size * (size + 1)) / 2;
  sizes.checkDeclared(layout === "array" ? whole : sizes.count(2, "edges"), entries, "entries");
  if (diagonal > 0)
    network.notes.push(`Entries on the diagonal join nothing, and were left out: ${diagonal}.`);
  return network;
}
