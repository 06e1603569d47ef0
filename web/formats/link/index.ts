import {
  checkInstance,
  checkLimit,
  type Instance,
  invalid,
  isFields,
  numberedForm,
  PrizeForestError,
} from "../../../wasm/instance/index.ts";
import { parseJson } from "../json-syntax.ts";
import { fromBase62, toBase62 } from "./base62.ts";
import { ColumnReader, ColumnWriter } from "./columns.ts";
import { seal, unseal } from "./envelope.ts";
import { packColumns, packWords, unpack, type Words } from "./pack.ts";

export interface Shared {
  instance: Instance;
  /** The element's attributes, such as `mode` and `step`. Whoever applies them must check them. */
  settings: Record<string, string>;
}

/** A whole address, or a fragment with or without its `#`. */
const LINK = /^\s*(?:[<(]?[a-z][a-z\d+.-]*:[^\s#]*#|[^\s#"{,;]*#)?pf(\d+)-/i;

/** What mail and chat programs put into a link or after it. */
const WRAPPING = /\s+|[.,;:!?)>\]]{1,4}\s*$/g;

/** Whether this is meant as a share link. It may still be a damaged one. */
export function isLink(urlOrFragment: string): boolean {
  return LINK.test(urlOrFragment);
}

/** `base` is the address of the page. With "", the result is the bare fragment. */
export function writeLink({ instance, settings }: Shared, base: string): string {
  const numbered = numberedForm(instance);
  const words = new TextEncoder().encode(JSON.stringify(packWords(numbered, settings)));
  const columns = new ColumnWriter(words.length);
  packColumns(numbered, columns);
  return `${base.split("#")[0]}#pf2-${toBase62(seal({ words, columns: columns.finish() }))}`;
}

export function readLink(urlOrFragment: string): Shared {
  const match = LINK.exec(urlOrFragment);
  if (!match)
    throw invalid("This is not a whole share link: it has no part that starts with #pf2-.");
  if (match[1] !== "1" && match[1] !== "2") {
    throw invalid(
      `This link is of version ${match[1].slice(0, 9)}; only versions 1 and 2 can be read.`,
    );
  }
  const data = urlOrFragment.slice(match[0].length);
  checkLimit("linkBytes", Math.floor(data.length * 0.7));
  try {
    return decode(data.replace(WRAPPING, ""));
  } catch (error) {
    if (error instanceof PrizeForestError && error.code === "too-large") throw error;
    throw invalid("This link was cut short or damaged. Ask for it again, and copy all of it.");
  }
}

function decode(data: string): Shared {
  const bytes = fromBase62(data);
  const contents = bytes && unseal(bytes);
  if (!contents) throw new RangeError("wrong checksum");
  const words = parseJson(new TextDecoder().decode(contents.words)) as Words;
  const settings = words[4];
  if (!isFields(settings) || Object.values(settings).some((value) => typeof value !== "string")) {
    throw new RangeError("settings are not text");
  }
  const unchecked = unpack(words, new ColumnReader(contents.columns, contents.words.length));
  return { instance: checkInstance(unchecked), settings };
}
