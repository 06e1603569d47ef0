import { ANSWER_WRITERS, WRITERS } from "../../formats/list.ts";
import type { Autosave } from "../autosave/autosave.ts";
import type { MenuGroup, MenuItem } from "../controls/menu.ts";
import { withPart } from "../controls/parts.ts";
import type { Workspace } from "../controls/view.ts";
import { EMPTY_INSTANCE } from "../document/document.ts";
import { withImporter } from "../import/files.ts";
import type * as Saving from "./saving.ts";

export function startDrawing({ store, graph }: Workspace): void {
  if (store.open({ instance: EMPTY_INSTANCE }, "Started a new drawing")) graph.element.focus();
}

export function fileMenu(
  workspace: Workspace,
  autosave: Autosave,
  pickFile: () => void,
): MenuGroup[] {
  const { store } = workspace;
  const paste = (): void => withImporter(workspace, (part) => part.paste(workspace));
  const reread = (): void => withImporter(workspace, (part) => part.readDifferently(workspace));
  const browse = (): void =>
    void withPart(
      store,
      () => import("../autosave/earlier-drawings.ts"),
      ({ showEarlierDrawings }) => showEarlierDrawings(workspace, autosave),
    );
  const save = (
    label: string,
    hint: string,
    use: (part: typeof Saving) => Promise<void>,
  ): MenuItem => ({
    label,
    hint,
    run: () => void withPart(store, () => import("./saving.ts"), use),
  });
  return [
    {
      items: [
        { label: "New drawing", run: () => startDrawing(workspace) },
        { label: "Open files…", run: pickFile },
        { label: "Paste…", run: paste },
        ...(store.state.doc.sources
          ? [{ label: "Read the last files differently…", run: reread }]
          : []),
        { label: "Earlier drawings…", run: browse },
      ],
    },
    {
      heading: "Save the instance",
      items: WRITERS.map((writer) =>
        save(writer.label, `.${writer.extension}`, (part) => part.saveInstance(workspace, writer)),
      ),
    },
    {
      heading: "Save the answer",
      items: [
        save("Table", ".csv", (part) => part.saveAnswer(workspace, "csv")),
        save("JSON", ".json", (part) => part.saveAnswer(workspace, "json")),
        ...ANSWER_WRITERS.map((writer) =>
          save(writer.label, `.${writer.extension}`, (part) => part.saveNetwork(workspace, writer)),
        ),
      ],
    },
    {
      heading: "Save the picture",
      items: [
        save("Vector", ".svg", (part) => part.savePicture(workspace, "svg")),
        save("Image", ".png", (part) => part.savePicture(workspace, "png")),
        save("Slide, with large labels", ".svg", (part) => part.saveSlides(workspace, "slide.svg")),
        save("A slide for each step", ".zip", (part) => part.saveSlides(workspace, "steps.zip")),
        save("TikZ, with Beamer overlays", ".tex", (part) => part.saveSlides(workspace, "tex")),
      ],
    },
  ];
}
