// The guesses that are made in reading one file, before its columns get their roles.
import { html, type TemplateResult } from "lit";
import { ENCODING_REMEDIES, encodingOf } from "../../formats/decode.ts";
import { markedFormat } from "../../formats/detect.ts";
import { type Format, FORMAT_TABLE, FORMATS } from "../../formats/list.ts";
import type { FileOptions, LoadedFile } from "../../formats/load.ts";
import type { Fault } from "../solving/fault.ts";
import type { SourceFile } from "./choices.ts";
import { choose } from "./choose.ts";

interface Question {
  readonly option: "format" | "tp" | "layout" | "decimal" | "ends" | "encoding";
  readonly label: string;
  /** Values with their labels. */
  readonly choices: Record<string, string>;
  /** The formats that it matters for. By default, all. */
  readonly formats?: readonly Format[];
}

const TABLES = ["csv", "edge-list", "xlsx"] as const;

const QUESTIONS: readonly Question[] = [
  {
    option: "tp",
    label: "A line “TP a b” is",
    choices: { prizes: "The prize b on vertex a", pairs: "A pair that must be joined" },
    formats: ["stp"],
  },
  {
    option: "layout",
    label: "The first row is",
    choices: {
      header: "A header",
      "no-header": "A row like the others",
      matrix: "The top of a matrix",
    },
    formats: TABLES,
  },
  {
    option: "decimal",
    label: "Decimal mark",
    choices: { ".": "Point, as in 1.5", ",": "Comma, as in 1,5" },
    formats: TABLES,
  },
  {
    option: "ends",
    label: "Links name their nodes by",
    choices: { ids: "Id", places: "Place in the list" },
    formats: ["node-link"],
  },
  {
    option: "format",
    label: "Format",
    choices: Object.fromEntries(FORMATS.map((name) => [name, FORMAT_TABLE[name].label])),
  },
  {
    option: "encoding",
    label: "Characters",
    choices: {
      "utf-8": "UTF-8",
      "utf-16le": "UTF-16",
      "windows-1252": "Western European (Windows)",
      macintosh: "Western European (Mac)",
      "windows-1250": "Central European",
      "windows-1257": "Baltic",
      "windows-1251": "Cyrillic",
      "windows-1253": "Greek",
      "windows-1254": "Turkish",
      "windows-1255": "Hebrew",
      "windows-1256": "Arabic",
      shift_jis: "Japanese",
      gb18030: "Chinese, simplified",
      big5: "Chinese, traditional",
      "euc-kr": "Korean",
    },
  },
];

const PREVIEW_BYTES = 24;

/** Each encoding's name, with what it makes of the file's first letters beyond ASCII. */
function withPreviews(
  encodings: Record<string, string>,
  bytes: Uint8Array,
): Record<string, string> {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  if (first < 0 || markedFormat(bytes) || encodingOf(bytes, "") !== "") return encodings;
  const start = Math.max(first - PREVIEW_BYTES / 2, bytes.lastIndexOf(0x0a, first) + 1);
  const sample = bytes.subarray(start, first + PREVIEW_BYTES);
  return Object.fromEntries(
    Object.entries(encodings).map(([encoding, name]) => {
      const [line] = new TextDecoder(encoding).decode(sample, { stream: true }).split(/[\r\n]/);
      return [encoding, `${name}: ${line}`];
    }),
  );
}

/** `loaded` is left out where the file could not be read. */
export function fileOptions(
  { data, options }: SourceFile,
  loaded: LoadedFile | undefined,
  fault: Fault | undefined,
  change: (options: FileOptions) => void,
): TemplateResult[] {
  const asksEncoding = !loaded && fault?.place.remedies === ENCODING_REMEDIES;
  const format = loaded?.format ?? options.format;
  const guesses: FileOptions = { format, tp: loaded?.reading?.tp };
  const matters = ({ option, formats }: Question): boolean =>
    option === "encoding"
      ? typeof data !== "string" && format !== "xlsx" && format !== "geopackage"
      : !asksEncoding &&
        (!format || !formats || formats.includes(format) || options[option] !== undefined);
  return QUESTIONS.filter(matters).map(({ option, label, choices }) => {
    const guess = options[option] ? undefined : guesses[option];
    const shown =
      option === "encoding" && typeof data !== "string"
        ? withPreviews(
            choices,
            options.beside?.dbf?.map((byte) => Math.max(byte, 0x20)).subarray(32) ?? data,
          )
        : choices;
    const labels = { "": guess ? `Automatic: ${choices[guess]}` : "Automatic", ...shown };
    const use = (value: string): void => change({ [option]: value || undefined });
    // A file that is not UTF-8 shows all the readings at once, since only a person can tell which is right.
    if (option === "encoding" && asksEncoding) {
      const offers = Object.entries(shown).filter(
        ([value, preview]) => !value.startsWith("utf") && !/[\x80-\x9f\ufffd]/.test(preview),
      );
      return html`<div class="encodings" role="group" aria-label=${label}>
        ${offers.map(([value, preview]) => html`<button class="clipped" @click=${() => use(value)}>${preview}</button>`)}
      </div>`;
    }
    return html`<label>${label}${choose(labels, options[option] ?? "", use)}</label>`;
  });
}
