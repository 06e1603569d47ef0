// A lazy part: the readers of all the file formats.
import { parse, type Parsed, type ParseOptions } from "../../wasm/src/entries/files.ts";
import type { UserDocument } from "../state/document.ts";

export async function readDocument(
  data: string | Uint8Array,
  options: ParseOptions = {},
): Promise<Parsed & { doc: UserDocument }> {
  const parsed = await parse(data, options);
  const { instance, text } = parsed;
  const { name } = options;
  return {
    doc: { instance, name, text: text === undefined ? undefined : { source: text, instance } },
    ...parsed,
  };
}
