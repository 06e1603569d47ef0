// A lazy part: the readers of all the file formats.
import { parse, type Parsed } from "../../formats/parse.ts";
import { toStartFrom, type UserDocument } from "../document/document.ts";

export function toDocument({ instance, text, start }: Parsed, name?: string): UserDocument {
  return {
    instance,
    name,
    best: start && toStartFrom(start),
    text: text === undefined ? undefined : { source: text },
  };
}

export async function readDocument(
  data: string | Uint8Array,
  name?: string,
): Promise<UserDocument> {
  return toDocument(await parse(data, { name }), name);
}
