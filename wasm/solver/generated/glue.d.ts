/** Emscripten's JavaScript for the core. scripts/build-solver.ts writes it. */
export default function createCore(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
  locateFile(name: string): string;
}): Promise<unknown>;
