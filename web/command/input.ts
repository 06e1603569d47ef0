import { createReadStream, existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { checkLimit, PrizeForestError } from "../../wasm/instance/index.ts";
import { ALGORITHMS, type SolveOptions } from "../../wasm/solver/index.ts";
import { isLink } from "../formats/link/index.ts";
import { parse, type Parsed } from "../formats/parse.ts";
import { type Beside, SIDECARS } from "../formats/sidecars.ts";
import { within } from "../formats/source.ts";
import { locateError } from "../formats/text/read.ts";
import type { ReadingOptions } from "./arguments.ts";
import { systemFailure } from "./system-failure.ts";
import { warn } from "./terminal.ts";

function isAddress(file: string): boolean {
  return (isLink(file) || /^https?:\/\//i.test(file)) && !existsSync(file);
}

/** How messages name an input. */
export function labelOf(file: string): string {
  if (file === "-") return "standard input";
  return isAddress(file) ? "link" : file;
}

/** Reads a path, `-` or a share link, and passes the reader's notes on to standard error. */
export async function load(file: string, options: ReadingOptions): Promise<Parsed> {
  const open = async (
    path: string,
  ): Promise<{ data: string | Uint8Array; name: string; format?: "link"; beside?: Beside }> =>
    isAddress(path)
      ? { data: path, name: "link", format: "link" }
      : { data: await readBytes(path), name: labelOf(path), beside: await readBeside(path) };
  const { data, ...first } = await open(file);
  const others = options.with.map(({ path, as }) =>
    open(path).then(
      (other) => ({ ...other, as }),
      (error: unknown) => {
        throw within(labelOf(path), error);
      },
    ),
  );
  const parsed = await parse(data, {
    ...options,
    ...first,
    with: (await Promise.all(others)).map((other) => ({ ...other, layout: options.withLayout })),
  });
  for (const note of parsed.notes) warn(`${labelOf(file)}: note: ${note}`);
  return parsed;
}

/** A link says which algorithm its author was looking at. The command line overrules it. */
export function solveOptionsFor({ settings, start }: Parsed, given: SolveOptions): SolveOptions {
  const linked = ALGORITHMS.find((algorithm) => algorithm === settings?.algorithm);
  return { ...given, algorithm: given.algorithm ?? linked, start };
}

/** Whatever went wrong with one input, as an error with a code, and a line if it has one. */
export function toFailure(error: unknown, parsed?: Parsed): PrizeForestError {
  if (error instanceof PrizeForestError) {
    const { remedies } = error.place;
    if (!remedies) return parsed?.text === undefined ? error : locateError(parsed.text, error);
    return new PrizeForestError(
      error.code,
      `${error.message} Try ${remedies.join(", or ")}.`,
      error.place,
    );
  }
  // JavaScript's way of saying that a text or an array would be too long.
  if (error instanceof RangeError) return new PrizeForestError("too-large", error.message);
  throw error;
}

/** The other parts of a shapefile. */
async function readBeside(file: string): Promise<Beside | undefined> {
  if (!/\.shp$/i.test(file)) return undefined;
  const beside: Beside = {};
  for (const end of SIDECARS) {
    const path = [end, end.toUpperCase()]
      .map((spelling) => file.slice(0, -3) + spelling)
      .find(existsSync);
    if (path) beside[end] = await readBytes(path);
  }
  return beside;
}

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    if (file === "-") return await readStream(process.stdin);
    const entry = await stat(file);
    if (entry.isDirectory()) throw new PrizeForestError("invalid", "This is a folder, not a file.");
    checkLimit("fileBytes", entry.size);
    return await (entry.isFile() ? readFile(file) : readStream(createReadStream(file)));
  } catch (error) {
    throw systemFailure("read the file", error);
  }
}

/** A pipe has no size to check beforehand. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit("fileBytes", (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
