// A lazy part: the dialogs that take pasted text, and that overrule a reader's guesses.
import { html, type TemplateResult } from "lit";
import {
  type Format,
  FORMAT_TABLE,
  FORMATS,
  type ParseOptions,
} from "../../../wasm/src/entries/files.ts";
import { showDialog } from "../../views/controls/dialog.ts";
import type { Workspace } from "../../views/view.ts";
import type { Guesses } from "../sources.ts";

interface Question {
  readonly option: Exclude<keyof ParseOptions, "name">;
  readonly label: string;
  /** Values with their labels. Without them, the answer is typed. */
  readonly choices?: Record<string, string>;
  /** The formats that it matters for. By default, all. */
  readonly formats?: readonly Format[];
}

const FORMAT_NAMES = Object.fromEntries(FORMATS.map((name) => [name, FORMAT_TABLE[name].label]));

const QUESTIONS: readonly Question[] = [
  {
    option: "tp",
    label: "A line “TP a b” is",
    choices: { prizes: "The prize b on vertex a", pairs: "A pair that must be joined" },
    formats: ["stp"],
  },
  {
    option: "cost",
    label: "Costs are in the column or attribute",
    formats: ["csv", "graphml", "node-link"],
  },
  {
    option: "decimal",
    label: "Decimal mark",
    choices: { ".": "Point, as in 1.5", ",": "Comma, as in 1,5" },
    formats: ["csv"],
  },
  {
    option: "geographic",
    label: "Positions are",
    choices: { true: "Longitude and latitude", false: "Points in the plane" },
    formats: ["graphml", "node-link"],
  },
  { option: "format", label: "Format", choices: FORMAT_NAMES },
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

interface LastReading {
  /** Left out for pasted text. */
  readonly name?: string;
  /** Left out where the file could not be read. */
  readonly guesses?: Guesses;
  readonly options: ParseOptions;
}

function field(
  { option, label, choices }: Question,
  { options, guesses }: LastReading,
): TemplateResult {
  const value = String(options[option] ?? "");
  if (!choices) {
    return html`<label
      >${label}<input name=${option} .value=${value} placeholder="Automatic"
    /></label>`;
  }
  const guess = value === "" && (option === "tp" || option === "format") && guesses?.[option];
  return html`<label
    >${label}<select name=${option}>
      <option value="">Automatic${guess ? `: ${choices[guess]}` : ""}</option>
      ${Object.entries(choices).map(
        ([choice, text]) =>
          html`<option value=${choice} ?selected=${choice === value}>${text}</option>`,
      )}
    </select></label
  >`;
}

function ask(
  workspace: Workspace,
  heading: string,
  fields: unknown,
  use: (answers: Record<string, string>) => void,
): void {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    dialog.close();
    const answers = [...new FormData(event.target as HTMLFormElement)];
    use(Object.fromEntries(answers.filter(([, value]) => value !== "")) as Record<string, string>);
  };
  const form = html`<form class="stacked" @submit=${submit}>
    ${fields}<button class="primary">Open</button>
  </form>`;
  const dialog = showDialog(workspace, heading, form);
}

export function askReading(
  workspace: Workspace,
  last: LastReading,
  use: (options: ParseOptions) => void,
): void {
  const format = last.guesses?.format ?? last.options.format;
  const fields = QUESTIONS.filter(({ formats }) => !format || !formats || formats.includes(format))
    .filter(({ option }) => option !== "encoding" || last.name !== undefined)
    .map((question) => field(question, last));
  ask(workspace, `How to read ${last.name ?? "the text"}`, fields, ({ geographic, ...rest }) =>
    use({ ...rest, ...(geographic && { geographic: geographic === "true" }) }),
  );
}

export function askText(workspace: Workspace, use: (text: string) => void): void {
  const fields = html`<label
    >Cells from a spreadsheet, a share link, or the text of a file in any format
    <textarea
      name="text"
      rows="9"
      required
      spellcheck="false"
      placeholder=${"source,target,cost,penalty\na,b,4,\nb,c,3,\na,c,,10"}
    ></textarea>
  </label>`;
  ask(workspace, "Paste an instance", fields, ({ text }) => use(text));
}
