import type { Highs } from "highs";

/** The JavaScript of the highs package, less its ways of loading. scripts/build-solver.ts writes it. */
export default function createHighs(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): void;
}): Promise<Highs>;
