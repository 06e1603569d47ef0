import { unpackCore } from "#core";

let compiled: Promise<WebAssembly.Module> | undefined;

export function compileCore(): Promise<WebAssembly.Module> {
  return (compiled ??= unpackCore());
}
