// A lazy part: opens the user's files, and asks about them where a guess fails or is unsure.
import { checkLimit } from "../../../wasm/instance/index.ts";
import { layoutAfter } from "../../figure/layout/drawing.ts";
import { counted, listed } from "../../figure/words.ts";
import { withPart } from "../controls/parts.ts";
import type { Workspace } from "../controls/view.ts";
import { toDocument } from "../element/reader.ts";
import { faultOf } from "../solving/solver.ts";
import { type Base, type Draft, ImportFile, propose } from "./draft.ts";

type Item = File | string;

async function read(item: Item): Promise<ImportFile> {
  if (typeof item === "string") return new ImportFile(item);
  checkLimit("fileBytes", item.size);
  return new ImportFile(new Uint8Array(await item.arrayBuffer()), { name: item.name });
}

const namesOf = (names: (string | undefined)[]): string =>
  listed(names.map((name) => name ?? "the text"));

/** What was assumed, without what was already said of the network that it is added to. */
function notesOf({ parsed, onto }: Draft): string[] {
  const told = new Set(onto?.draft?.parsed?.notes);
  const kept = onto?.doc.instance.demands.length ?? 0;
  return [
    ...(parsed?.notes.filter((note) => !told.has(note)) ?? []),
    ...(kept > 0 ? [`The network keeps the ${counted(kept, "demand")} that it had.`] : []),
  ];
}

export class Importer {
  /** The files that were last given, whether or not they could be opened. */
  last?: Draft;
  private opened?: Draft;

  constructor(private readonly workspace: Workspace) {}

  /** On a fault the work stays as it is. */
  async open(items: Item[], overtaken: () => boolean): Promise<void> {
    const names = namesOf(items.map((item) => (typeof item === "string" ? undefined : item.name)));
    const refuse = (message: string, canAsk: boolean): void =>
      this.notify("error", [`Could not open ${names}.`, message], canAsk);
    try {
      const files = await Promise.all(items.map(read));
      const { draft, isSure } = await propose(files, this.base());
      if (overtaken()) return;
      this.last = draft;
      const hasColumns = draft.loaded.some((file) =>
        file?.tables.some(({ columns }) => columns.length > 1),
      );
      if (draft.fault ? hasColumns : !isSure) this.ask();
      else if (draft.fault) refuse(draft.fault.message, true);
      else this.show(draft);
    } catch (error) {
      if (!overtaken()) refuse(faultOf(error).message, false);
    }
  }

  ask(): void {
    const { workspace, last } = this;
    if (!last) return;
    void withPart(
      workspace.store,
      () => import("./import-dialog.ts"),
      ({ showImport }) =>
        showImport(workspace, last, {
          // Files that are open already cannot be added to themselves.
          base: last.onto ?? (last === this.opened ? undefined : this.base()),
          read,
          notesOf,
          open: (draft) => this.show(draft),
        }),
    );
  }

  private base(): Base | undefined {
    const { doc } = this.workspace.store.state;
    const draft = this.opened?.parsed?.instance === doc.instance ? this.opened : undefined;
    return doc.instance.edges.length > 0 ? { doc, draft } : undefined;
  }

  private show(draft: Draft): void {
    const { parsed, onto, files } = draft;
    if (!parsed) return;
    this.last = this.opened = draft;
    const { store } = this.workspace;
    const names = namesOf(files.map(({ options }) => options.name));
    if (onto) {
      const { instance } = parsed;
      store.open(
        { ...onto.doc, instance, layout: layoutAfter(onto.doc, instance) },
        `Added ${names}`,
      );
    } else {
      store.open(toDocument(parsed, files[0].options.name), `Opened ${names}`);
    }
    const lines = [...(onto ? [`Added ${names} to the network.`] : []), ...notesOf(draft)];
    if (lines.length > 0) this.notify("note", lines, true);
  }

  private notify(tone: "note" | "error", lines: string[], canAsk: boolean): void {
    const action = canAsk ? { label: "Read differently…", run: () => this.ask() } : undefined;
    this.workspace.store.notify({ tone, lines, action, passing: true });
  }
}
