// A lazy part: the dialog that takes pasted text.
import { html } from "lit";
import { showDialog } from "../controls/dialog.ts";
import type { Workspace } from "../controls/view.ts";

export function askText(workspace: Workspace, use: (text: string) => void): void {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    dialog.close();
    use(new FormData(event.target as HTMLFormElement).get("text") as string);
  };
  const form = html`<form class="stacked" @submit=${submit}>
    <label
      >Cells from a spreadsheet, a share link, or the text of a file in any format
      <textarea
        name="text"
        rows="9"
        required
        spellcheck="false"
        placeholder=${"source,target,cost,penalty\na,b,4,\nb,c,3,\na,c,,10"}
      ></textarea>
    </label>
    <button class="primary">Open</button>
  </form>`;
  const dialog = showDialog(workspace, "Paste an instance", form);
}
