import { unzipSync } from "fflate";
import { checkLimit, invalid, PrizeForestError } from "../../../wasm/instance/index.ts";

/** The `needed` parts, by their names in lower case. Their declared sizes are held to the limit first. */
export function unpack(
  bytes: Uint8Array,
  needed: RegExp,
  damaged: string,
): Map<string, Uint8Array> {
  let total = 0;
  try {
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        // Packing never makes a part much larger, so such a size is false.
        if (size > 1.1 * originalSize + 1000) throw invalid(damaged);
        if (needed.test(name)) checkLimit("unpackedBytes", (total += originalSize));
        return false;
      },
    });
    const parts = unzipSync(bytes, { filter: ({ name }) => needed.test(name) });
    return new Map(Object.entries(parts).map(([name, data]) => [name.toLowerCase(), data]));
  } catch (error) {
    throw error instanceof PrizeForestError ? error : invalid(damaged);
  }
}
