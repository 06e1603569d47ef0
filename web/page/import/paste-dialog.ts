// The dialog that takes pasted text, and holds on to it until it has been opened.
import { html, nothing } from "lit";
import { showDialog } from "../controls/dialog.ts";
import type { Workspace } from "../controls/view.ts";
import type { Fault } from "../solving/fault.ts";

const KEY = "prize-forest:pasted";

let unopened: string | undefined;

export function unopenedText(): string {
  try {
    return unopened ?? sessionStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

export function keepUnopened(text: string): void {
  unopened = text;
  try {
    sessionStorage.setItem(KEY, text);
  } catch {
    // It is then kept only until a reload.
  }
}

/** With a fault, the caret goes to its place. */
export function askText(workspace: Workspace, use: (text: string) => void, fault?: Fault): void {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    dialog.close();
    use(unopenedText());
  };
  const form = html`<form class="stacked" @submit=${submit}>
    <label
      >Cells from a spreadsheet, a share link, or the text of a file in any format
      <textarea
        rows="9"
        required
        autofocus
        spellcheck="false"
        placeholder=${"source,target,cost,penalty\na,b,4,\nb,c,3,\na,c,,10"}
        .value=${unopenedText()}
        @input=${(event: Event) => keepUnopened((event.target as HTMLTextAreaElement).value)}
      ></textarea>
    </label>
    ${fault ? html`<p class="error" role="alert">Could not open the text. ${fault.message}</p>` : nothing}
    <button class="primary">Open</button>
  </form>`;
  const dialog = showDialog(workspace, "Paste an instance", form);
  const area = dialog.querySelector("textarea");
  const { line = 1, column = 1 } = fault?.place ?? {};
  const above = area?.value.split("\n", line - 1) ?? [];
  const caret = above.reduce((sum, { length }) => sum + length + 1, column - 1);
  area?.setSelectionRange(caret, caret);
}
