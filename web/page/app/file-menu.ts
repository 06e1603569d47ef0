import type { Autosave } from "../autosave/autosave.ts";
import type { Action, ActionGroup } from "../controls/action.ts";
import { withPart } from "../controls/parts.ts";
import type { Workspace } from "../controls/view.ts";
import { EMPTY_INSTANCE } from "../document/document.ts";
import { withImporter } from "../import/files.ts";
import type * as Exporting from "../export/export-dialog.ts";

export function startDrawing({ store, graph }: Workspace): void {
  if (store.open({ instance: EMPTY_INSTANCE }, "Started a new drawing")) graph.element.focus();
}

export function fileMenu(
  workspace: Workspace,
  autosave: Autosave,
  pickFile: () => void,
): ActionGroup[] {
  const { store } = workspace;
  const paste = (): void => withImporter(workspace, (part) => part.paste(workspace));
  const reread = (): void => withImporter(workspace, (part) => part.readDifferently(workspace));
  const browse = (): void =>
    void withPart(
      store,
      () => import("../autosave/earlier-drawings.ts"),
      ({ showEarlierDrawings }) => showEarlierDrawings(workspace, autosave),
    );
  const exporting = (use: (part: typeof Exporting) => void | Promise<void>) => (): void =>
    void withPart(store, () => import("../export/export-dialog.ts"), use);
  const opening: Action[] = [
    { label: "New drawing", run: () => startDrawing(workspace) },
    { label: "Open files…", keys: ["Mod+O"], run: pickFile },
    { label: "Paste…", run: paste },
    ...(store.state.doc.sources ? [{ label: "Read the files differently…", run: reread }] : []),
    { label: "Earlier drawings…", run: browse },
  ];
  const saving: Action[] = [
    { label: "Save", keys: ["Mod+S"], run: exporting((part) => part.save(workspace)) },
    { label: "Export…", run: exporting((part) => part.showExport(workspace)) },
  ];
  return [{ actions: opening }, { actions: saving }];
}
