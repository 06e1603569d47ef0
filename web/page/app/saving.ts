// A lazy part: writes the instance, its answer or its picture to a file.
import { slideSvg, stepsTikz, stepsZip, type Talk } from "../../figure/export/slides.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import { LIGHT } from "../../figure/palette.ts";
import { stepAt } from "../../figure/steps/cursor.ts";
import type { ANSWER_WRITERS, WRITERS } from "../../formats/list.ts";
import { leftOutOfText } from "../../formats/notes.ts";
import { writeSolutionCsv, writeSolutionJson } from "../../formats/solution.ts";
import { download, fileName } from "../controls/deliver.ts";
import type { Workspace } from "../controls/view.ts";
import { faultOf } from "../solving/fault.ts";
import { shownText } from "../text/typing.ts";
import { shownPicture } from "../viewport/snapshot.ts";

async function reporting({ store }: Workspace, save: () => void | Promise<void>): Promise<void> {
  try {
    await save();
  } catch (error) {
    const lines = ["Nothing was saved.", faultOf(error).message];
    store.notify({ tone: "error", lines, passing: true });
  }
}

export function saveInstance(
  workspace: Workspace,
  writer: (typeof WRITERS)[number],
): Promise<void> {
  return reporting(workspace, () => {
    const { state } = workspace.store;
    const { format, extension, mediaType, write } = writer;
    // Text keeps its author's comments and order.
    const { doc } = state;
    const { text, notes } =
      format === "text"
        ? { text: shownText(doc), notes: leftOutOfText(doc.instance) }
        : write(doc.instance);
    download(workspace, { name: fileName(state.doc, extension), mediaType, data: text });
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
    const mediaType = format === "csv" ? "text/csv" : "application/json";
    download(workspace, { name: fileName(doc, `answer.${format}`), mediaType, data });
  });
}

/** The network with its answer, under the ids of the files that it came from. */
export function saveNetwork(
  workspace: Workspace,
  { extension, mediaType, write }: (typeof ANSWER_WRITERS)[number],
): Promise<void> {
  return reporting(workspace, async () => {
    const { doc, solver } = workspace.store.state;
    if (!solver.result) throw new Error("There is no answer yet.");
    const { text, notes } = await write({ ...doc, result: solver.result });
    download(workspace, { name: fileName(doc, `network.${extension}`), mediaType, data: text });
    if (notes.length > 0) workspace.store.notify({ tone: "note", lines: notes, passing: true });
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

/** Fitted to a slide, whatever the view. A single slide shows the step that is on show. */
export function saveSlides(
  workspace: Workspace,
  kind: "slide.svg" | "steps.zip" | "tex",
): Promise<void> {
  return reporting(workspace, () => {
    const { store, graph } = workspace;
    const { doc, solver, cursor } = store.state;
    if (!solver.result) throw new Error("There is no answer yet.");
    const lines: string[] = [];
    const talk: Talk = {
      instance: asDrawn(doc),
      result: solver.result,
      palette: graph.frame?.palette ?? LIGHT,
      note: (line) => void lines.push(line),
    };
    const [mediaType, data] =
      kind === "tex"
        ? ["application/x-tex", stepsTikz(talk)]
        : kind === "steps.zip"
          ? ["application/zip", stepsZip(talk)]
          : ["image/svg+xml", slideSvg(talk, cursor && stepAt(solver.result, cursor))];
    download(workspace, { name: fileName(doc, kind), mediaType, data });
    if (lines.length > 0) store.notify({ tone: "note", lines, passing: true });
  });
}
