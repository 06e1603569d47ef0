// A lazy part: opens the user's files, and asks about them where a guess fails or is unsure.
import { checkLimit } from "../../../wasm/instance/index.ts";
import { counted, listed } from "../../figure/words.ts";
import { withPart } from "../controls/parts.ts";
import type { Workspace } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import { matchItems } from "../document/match.ts";
import type { Notice } from "../document/store.ts";
import { toDocument } from "../element/reader.ts";
import { startOpening } from "../element/sources.ts";
import { type Fault, faultOf } from "../solving/fault.ts";
import type { Choices, SourceFile } from "./choices.ts";
import { type Draft, draftOf, propose } from "./draft.ts";
import { askText, keepUnopened, unopenedText } from "./paste-dialog.ts";
import { redoEdits } from "./redo-edits.ts";

type Item = File | string;

async function read(item: Item): Promise<SourceFile> {
  if (typeof item === "string") return { data: item, options: {} };
  checkLimit("fileBytes", item.size);
  return { data: new Uint8Array(await item.arrayBuffer()), options: { name: item.name } };
}

const namesOf = (names: (string | undefined)[]): string =>
  listed(names.map((name) => name ?? "the text"));

/** What was assumed, without what was already said of the network that it is added to. */
function notesOf({ parsed, earlier, base }: Draft): string[] {
  const told = new Set(earlier?.parsed?.notes);
  const kept = base?.demands.length ?? 0;
  return [
    ...(parsed?.notes.filter((note) => !told.has(note)) ?? []),
    ...(kept > 0 ? [`The network keeps the ${counted(kept, "demand")} that it had.`] : []),
  ];
}

/** What further files could be added to. */
function baseOf({ instance, sources, sinceRead }: UserDocument): Choices["onto"] {
  if (instance.edges.length === 0) return undefined;
  return sources && !sinceRead ? sources : instance;
}

/** New files replace the work or are added to it. `former` is an earlier reading of the work's own. */
function show(workspace: Workspace, draft: Draft, former?: Draft): void {
  const { store, graph } = workspace;
  const { parsed, files, onto, naming } = draft;
  if (!parsed) return;
  const { doc } = store.state;
  const sources = { files, onto, naming };
  const names = namesOf(files.map(({ options }) => options.name));
  // Files that were added can be opened by themselves after all.
  if (!onto && (!former || former.onto)) {
    if (!store.open({ ...toDocument(parsed, files[0].options.name), sources }, `Opened ${names}`))
      return;
  } else {
    const { sinceRead } = doc;
    const instance =
      former && sinceRead
        ? redoEdits(
            former.parsed?.instance ?? parsed.instance,
            doc.instance,
            sinceRead,
            parsed.instance,
          )
        : parsed.instance;
    const taken = store.edit({
      instance,
      mapping: matchItems(doc.instance, instance),
      sources,
      sinceRead: instance === parsed.instance ? undefined : matchItems(parsed.instance, instance),
      say: former ? `Read ${names} differently` : `Added ${names}`,
    });
    if (!taken) return;
    graph.fit();
  }
  if (files.some(({ data }) => data === unopenedText())) keepUnopened("");
  const lines = [
    ...(onto && !former ? [`Added ${names} to the network.`] : []),
    ...(former && store.state.doc.sinceRead ? ["Your edits were kept."] : []),
    ...notesOf(draft),
  ];
  const action = { label: "Read differently…", run: () => void readDifferently(workspace) };
  if (lines.length > 0) store.notify({ tone: "note", lines, action, passing: true });
}

function ask(workspace: Workspace, draft: Draft, former?: Draft): Promise<void> {
  const { store } = workspace;
  const open = (chosen: Draft): void => {
    try {
      show(workspace, chosen, former);
    } catch (error) {
      const lines = [
        "Your edits do not fit this reading, so nothing was changed.",
        faultOf(error).message,
      ];
      store.notify({ tone: "error", lines, passing: true });
    }
  };
  // Files that are open already cannot be added to themselves.
  const base = draft.onto ?? (former ? undefined : baseOf(store.state.doc));
  return withPart(
    store,
    () => import("./import-dialog.ts"),
    ({ showImport }) => showImport(workspace, draft, { base, read, notesOf, open }),
  );
}

/** Asks how the work's own files should be read. */
export async function readDifferently(workspace: Workspace): Promise<void> {
  const { sources } = workspace.store.state.doc;
  const draft = sources && (await draftOf(sources));
  if (draft && workspace.store.state.doc.sources === sources) await ask(workspace, draft, draft);
}

export function paste(workspace: Workspace, fault?: Fault): void {
  askText(
    workspace,
    (text) => void openItems(workspace, [text], startOpening(workspace.store)),
    fault,
  );
}

/** On a fault the work stays as it is. */
export async function openItems(
  workspace: Workspace,
  items: Item[],
  overtaken: () => boolean,
): Promise<void> {
  const { store } = workspace;
  const names = namesOf(items.map((item) => (typeof item === "string" ? undefined : item.name)));
  const refuse = (message: string, action?: Notice["action"]): void =>
    store.notify({
      tone: "error",
      lines: [`Could not open ${names}.`, message],
      action,
      passing: true,
    });
  const [pasted] = items.filter((item) => typeof item === "string");
  if (pasted) keepUnopened(pasted);
  try {
    const files = await Promise.all(items.map(read));
    const { draft, isSure } = await propose(files, baseOf(store.state.doc));
    if (overtaken()) return;
    const hasColumns = draft.loaded.some((file) =>
      file?.tables.some(({ columns }) => columns.length > 1),
    );
    if (draft.fault ? hasColumns || draft.fault.place.remedies : !isSure)
      await ask(workspace, draft);
    else if (!draft.fault) show(workspace, draft);
    else if (pasted) paste(workspace, draft.fault);
    else
      refuse(draft.fault.message, {
        label: "Read differently…",
        run: () => void ask(workspace, draft),
      });
  } catch (error) {
    if (!overtaken()) refuse(faultOf(error).message);
  }
}
