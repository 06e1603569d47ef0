import coreBytes from "#core-bytes";

let compiled: Promise<WebAssembly.Module> | undefined;

export function compileCore(): Promise<WebAssembly.Module> {
  return (compiled ??= compilePacked(coreBytes));
}

/** A binary travels inside a script, since a page opened from disk cannot fetch a file. */
export async function compilePacked(text: string): Promise<WebAssembly.Module> {
  // Node's own routines take a tenth of the time, which every run of the command would pay.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  return WebAssembly.compile(
    zlib ? zlib.inflateRawSync(Buffer.from(text, "base64")) : await inflate(fromBase64(text)),
  );
}

function inflate(packed: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
  return new Response(stream).arrayBuffer();
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}
