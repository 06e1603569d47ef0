import { checkLimit } from "../../../wasm/instance/index.ts";

/** Counts as it reads, since a chunked or compressed response does not say how long it is. */
export async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  checkLimit("fileBytes", Number(response.headers.get("content-length")));
  const chunks: BlobPart[] = [];
  let length = 0;
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    checkLimit("fileBytes", (length += chunk.length));
    chunks.push(chunk);
  };
  await response.body?.pipeTo(new WritableStream({ write }));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
