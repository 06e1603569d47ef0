// The site's copy of the core, which is a fifth smaller to download.

import coreBytes from "#core-xz-bytes";
import { XzReadableStream } from "xz-decompress";
import { compileStream, streamOf } from "./packing.ts";

export const unpackCore = (): Promise<WebAssembly.Module> =>
  compileStream(new XzReadableStream(streamOf(coreBytes)));
