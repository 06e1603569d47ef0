// Every file that the page can write of the work.
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { writeReport } from "../../figure/export/report.ts";
import { slideSvg, stepsTikz, stepsZip, type Talk } from "../../figure/export/slides.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import { LIGHT } from "../../figure/palette.ts";
import { stepAt } from "../../figure/steps/cursor.ts";
import { writeJson } from "../../formats/json.ts";
import { ANSWER_WRITERS, WRITERS } from "../../formats/list.ts";
import { leftOutOfText } from "../../formats/notes.ts";
import { writeSolutionCsv, writeSolutionJson } from "../../formats/solution.ts";
import { withStartLine } from "../../formats/start.ts";
import type { Written } from "../../formats/types.ts";
import { type Download, download, fileName } from "../controls/deliver.ts";
import type { Workspace } from "../controls/view.ts";
import { faultOf } from "../solving/fault.ts";
import { improves, isProvisional } from "../solving/solver.ts";
import { shownText } from "../text/typing.ts";
import { shownPicture } from "../viewport/snapshot.ts";

interface Product {
  readonly data: Download["data"];
  /** What it could not keep. */
  readonly notes?: readonly string[];
}

export interface Export {
  readonly label: string;
  /** The end of the file's name. */
  readonly suffix: string;
  readonly mediaType: string;
  readonly make: (workspace: Workspace) => Product | Promise<Product>;
}

function answerOf({ store }: Workspace): { instance: Instance; result: Result } {
  const { result } = store.state.solver;
  if (!result) throw new Error("There is no answer yet.");
  return { instance: store.instance, result };
}

const written = ({ text, notes }: Written): Product => ({ data: text, notes });

/** With more edges than this, even a proven answer may have taken a long search. */
const MOST_REFOUND_EDGES = 100;

function worthKeeping({ edges }: Instance, result: Result | undefined): number[] | undefined {
  if (!result || !improves(result.algorithm)) return undefined;
  return isProvisional(result) || edges.length > MOST_REFOUND_EDGES ? result.edges : undefined;
}

const INSTANCES = WRITERS.map(({ format, label, extension, mediaType, write }): Export => ({
  label,
  suffix: extension,
  mediaType,
  make({ store: { instance, state } }) {
    const start = worthKeeping(instance, state.solver.result);
    if (format === "json") return { data: writeJson(instance, start) };
    if (format !== "text") return written(write(instance));
    // Text keeps its author's comments and order.
    const text = shownText(state.doc);
    return { data: start ? withStartLine(text, start) : text, notes: leftOutOfText(instance) };
  },
}));

const ofSolution =
  (write: typeof writeSolutionCsv): Export["make"] =>
  (workspace) => {
    const { instance, result } = answerOf(workspace);
    return { data: write(instance, result) };
  };

const ANSWERS: Export[] = [
  {
    label: "Page to print",
    suffix: "html",
    mediaType: "text/html",
    make: (workspace) => ({
      data: writeReport(asDrawn(workspace.store.state.doc), answerOf(workspace).result),
    }),
  },
  {
    label: "Table",
    suffix: "answer.csv",
    mediaType: "text/csv",
    make: ofSolution(writeSolutionCsv),
  },
  {
    label: "JSON",
    suffix: "answer.json",
    mediaType: "application/json",
    make: ofSolution(writeSolutionJson),
  },
  ...ANSWER_WRITERS.map(({ label, extension, mediaType, write }) => ({
    label,
    suffix: `network.${extension}`,
    mediaType,
    make: async (workspace: Workspace) => written(await write(answerOf(workspace))),
  })),
];

/** Fitted to a slide, whatever the view. */
const ofTalk =
  (write: (talk: Talk, step?: number) => Download["data"]): Export["make"] =>
  (workspace) => {
    const { doc, cursor } = workspace.store.state;
    const { result } = answerOf(workspace);
    const notes: string[] = [];
    const palette = workspace.graph.frame?.palette ?? LIGHT;
    const talk: Talk = {
      instance: asDrawn(doc),
      result,
      palette,
      note: (line) => void notes.push(line),
    };
    return { data: write(talk, cursor && stepAt(result, cursor)), notes };
  };

const SVG = "image/svg+xml";

const PICTURES: Export[] = [
  {
    label: "Image",
    suffix: "png",
    mediaType: "image/png",
    make: async (workspace) => ({ data: await shownPicture(workspace).png() }),
  },
  {
    label: "Vector",
    suffix: "svg",
    mediaType: SVG,
    make: (workspace) => ({ data: shownPicture(workspace).svg() }),
  },
  {
    label: "Slide, with large labels",
    suffix: "slide.svg",
    mediaType: SVG,
    make: ofTalk(slideSvg),
  },
  {
    label: "A slide for each step",
    suffix: "steps.zip",
    mediaType: "application/zip",
    make: ofTalk((talk) => stepsZip(talk)),
  },
  {
    label: "TikZ, with Beamer overlays",
    suffix: "tex",
    mediaType: "application/x-tex",
    make: ofTalk((talk) => stepsTikz(talk)),
  },
];

export const EXPORTS = { Picture: PICTURES, Answer: ANSWERS, Instance: INSTANCES };

export async function writeFile(
  workspace: Workspace,
  { suffix, mediaType, make }: Export,
): Promise<void> {
  const { store } = workspace;
  try {
    const { data, notes: lines = [] } = await make(workspace);
    download(workspace, { name: fileName(store.state.doc, suffix), mediaType, data });
    if (lines.length > 0) store.notify({ tone: "note", lines, passing: true });
  } catch (error) {
    store.notify({
      tone: "error",
      lines: ["Nothing was saved.", faultOf(error).message],
      passing: true,
    });
  }
}

/** As text, which has the user's comments, unless only JSON can hold all of the work. */
export function save(workspace: Workspace): Promise<void> {
  const suffix = leftOutOfText(workspace.store.instance).length > 0 ? "json" : "txt";
  return writeFile(workspace, INSTANCES.find((each) => each.suffix === suffix) as Export);
}
