import createCore from "#core-glue";
import type { Core } from "./calls.ts";

export function instantiateCore(module: WebAssembly.Module): Promise<Core> {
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
