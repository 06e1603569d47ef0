import type { Instance } from "../../wasm/instance/index.ts";
import { type Algorithm, solve } from "../../wasm/solver/index.ts";

const ONE_EDGE: Instance = {
  version: 1,
  edges: [{ source: "a", target: "b", cost: 1 }],
  demands: [{ id: "d1", connect: ["a", "b"], penalty: 2 }],
};

/** Loads the WebAssembly that an algorithm may need, so that no file's time has it. */
export async function warmUp(algorithm?: Algorithm): Promise<void> {
  await solve(ONE_EDGE, { algorithm: "ssw" });
  // `exact` loads HiGHS only for a hard instance, but `lp-rounding` does for any.
  if (algorithm === "exact" || algorithm === "lp-rounding") {
    await solve(ONE_EDGE, { algorithm: "lp-rounding" });
  }
}
