// The library's copy of the core, which is the quickest to unpack.

import coreBytes from "#core-bytes";
import { compileDeflated } from "./packing.ts";

export const unpackCore = (): Promise<WebAssembly.Module> => compileDeflated(coreBytes);
