// A binary travels inside a script, since a page opened from disk cannot fetch a file.

export function streamOf(base64: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return new Blob([bytes]).stream();
}

export async function compileStream(binary: ReadableStream): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await new Response(binary).arrayBuffer());
}

export async function compileDeflated(base64: string): Promise<WebAssembly.Module> {
  // Node's own routines take a tenth of the time, which every run of the command would pay. It
  // compiles each function at its first use, so the rest is done sooner here than by another thread.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (zlib) return new WebAssembly.Module(zlib.inflateRawSync(Buffer.from(base64, "base64")));
  return compileStream(streamOf(base64).pipeThrough(new DecompressionStream("deflate-raw")));
}
