// The ways that a file gets onto the page: picked, dropped or pasted.
import { withPart } from "../controls/parts.ts";
import { isTyping } from "../controls/typing.ts";
import type { Workspace } from "../controls/view.ts";
import { startOpening } from "../element/sources.ts";
import type * as Importer from "./importer.ts";

export function withImporter(
  { store }: Workspace,
  use: (part: typeof Importer) => void | Promise<void>,
): void {
  void withPart(store, () => import("./importer.ts"), use);
}

/** Text is what was pasted. */
export function openFiles(workspace: Workspace, given: Iterable<File | string>): void {
  const items = [...given];
  if (items.length === 0) return;
  const overtaken = startOpening(workspace.store);
  withImporter(workspace, ({ openItems }) => openItems(workspace, items, overtaken));
}

/** A file dropped anywhere on the page is opened, and so is what is pasted outside a field. */
export function acceptFiles(workspace: Workspace): void {
  const carry = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") openFiles(workspace, event.dataTransfer.files);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, carry, { capture: true });
  }
  document.addEventListener("paste", (event) => {
    const inDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
    if (isTyping(event) || inDialog) return;
    // Beside the text of its cells, a spreadsheet also offers a picture of them.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const files = [...(event.clipboardData?.files ?? [])].filter(
      ({ type }) => !type.startsWith("image/"),
    );
    openFiles(workspace, files.length > 0 || text.trim() === "" ? files : [text]);
  });
}
