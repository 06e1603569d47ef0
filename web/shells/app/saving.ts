// A lazy part: writes the instance, its answer or its picture to a file.
import {
  WRITERS,
  writeSolutionCsv,
  writeSolutionJson,
  type Written,
} from "../../../wasm/src/entries/files.ts";
import { faultOf } from "../../state/solver.ts";
import type { State } from "../../state/store.ts";
import { shownText } from "../../state/typing.ts";
import { download, fileName } from "../../views/controls/deliver.ts";
import type { Workspace } from "../../views/view.ts";
import { shownPicture } from "../../views/viewport/snapshot.ts";

export type InstanceFormat = keyof typeof WRITERS;

async function reporting({ store }: Workspace, save: () => void | Promise<void>): Promise<void> {
  try {
    await save();
  } catch (error) {
    const lines = ["Nothing was saved.", faultOf(error).message];
    store.notify({ tone: "error", lines, passing: true });
  }
}

/** Text keeps its author's comments and order. */
function write(state: State, format: InstanceFormat): Written {
  if (format === "text") return { text: shownText(state), notes: [] };
  return WRITERS[format].write(state.doc.instance);
}

export function saveInstance(workspace: Workspace, format: InstanceFormat): Promise<void> {
  return reporting(workspace, () => {
    const { doc } = workspace.store.state;
    const { extension, mediaType } = WRITERS[format];
    const { text, notes } = write(workspace.store.state, format);
    download(workspace, { name: fileName(doc, extension), mediaType, data: text });
    if (notes.length > 0) workspace.store.notify({ tone: "note", lines: notes, passing: true });
  });
}

export function saveAnswer(workspace: Workspace, format: "csv" | "json"): Promise<void> {
  return reporting(workspace, () => {
    const { doc, solver } = workspace.store.state;
    if (!solver.result) throw new Error("There is no answer yet.");
    const data = (format === "csv" ? writeSolutionCsv : writeSolutionJson)(
      doc.instance,
      solver.result,
    );
    const { mediaType } = WRITERS[format];
    download(workspace, { name: fileName(doc, `answer.${format}`), mediaType, data });
  });
}

export function savePicture(workspace: Workspace, format: "svg" | "png"): Promise<void> {
  return reporting(workspace, async () => {
    const name = fileName(workspace.store.state.doc, format);
    const picture = shownPicture(workspace);
    if (format === "svg")
      download(workspace, { name, mediaType: "image/svg+xml", data: picture.svg() });
    else download(workspace, { name, mediaType: "image/png", data: await picture.png() });
  });
}
