// The ways that a file gets onto the page: picked, dropped or pasted.
import type { ParseOptions } from "../../../wasm/src/entries/files.ts";
import { checkLimit } from "../../../wasm/src/entries/instance.ts";
import { isTyping } from "../../views/controls/typing.ts";
import { withPart } from "../../views/parts.ts";
import type { Workspace } from "../../views/view.ts";
import { type Guesses, openSource, type Source } from "../sources.ts";

/** For each workspace, the way to read its last file again. */
const rereadings = new WeakMap<Workspace, () => void>();

/** Asks how the last file should be read. There is no such function before the first file. */
export function rereadingOf(workspace: Workspace): (() => void) | undefined {
  return rereadings.get(workspace);
}

function open(workspace: Workspace, source: Source, options: ParseOptions = {}): void {
  const { store } = workspace;
  let guesses: Guesses | undefined;
  const run = (): void =>
    void withPart(
      store,
      () => import("./reading-dialog.ts"),
      ({ askReading }) =>
        askReading(workspace, { name: source.name, guesses, options }, (chosen) =>
          open(workspace, source, chosen),
        ),
    );
  rereadings.set(workspace, run);
  void openSource(store, {
    ...source,
    options,
    byUser: true,
    onRead: (found) => (guesses = found),
    action: { label: "Read differently…", run },
  });
}

export function openFile(workspace: Workspace, file: File | undefined, among = 1): void {
  if (!file) return;
  const remarks =
    among > 1 ? [`One file opens at a time. Of these ${among}, only ${file.name} was read.`] : [];
  const read = async (): Promise<Uint8Array> => {
    checkLimit("fileBytes", file.size);
    return new Uint8Array(await file.arrayBuffer());
  };
  open(workspace, { name: file.name, read, remarks });
}

export function openText(workspace: Workspace, text: string): void {
  open(workspace, { read: () => Promise.resolve(text) });
}

/** A file dropped anywhere on the page is opened, and so is what is pasted outside a field. */
export function acceptFiles(workspace: Workspace): void {
  const carry = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    const { files } = event.dataTransfer;
    if (event.type === "drop") openFile(workspace, files[0], files.length);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, carry, { capture: true });
  }
  document.addEventListener("paste", (event) => {
    const inDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
    if (isTyping(event) || inDialog) return;
    // Beside the text of its cells, a spreadsheet also offers a picture of them.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const file = event.clipboardData?.files[0];
    if (file && !file.type.startsWith("image/"))
      openFile(workspace, file, event.clipboardData?.files.length);
    else if (text.trim() !== "") openText(workspace, text);
  });
}
