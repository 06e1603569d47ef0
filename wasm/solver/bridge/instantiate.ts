import type { Core } from "./calls.ts";

export async function instantiateCore(module: WebAssembly.Module): Promise<Core> {
  // A page needs this only where workers are blocked, since they have a copy of their own.
  const { default: createCore } = await import("#core-glue");
  return new Promise((resolve, reject) => {
    createCore({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => done(instance, module))
          .catch(reject);
        return {};
      },
      locateFile: (name) => name,
    }).then((core) => resolve(core as Core), reject);
  });
}
