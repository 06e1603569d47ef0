// A lazy part: the dialog that shows how files are read, and lets the user change it.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { graphOf } from "../../../wasm/instance/index.ts";
import { counted } from "../../figure/words.ts";
import { FORMAT_TABLE } from "../../formats/list.ts";
import { tablesOf } from "../../formats/meaning/plan.ts";
import type { Naming } from "../../formats/types.ts";
import { showDialog } from "../controls/dialog.ts";
import { iconButton } from "../controls/icons.ts";
import { Control, define, reactive, type Workspace } from "../controls/view.ts";
import { faultOf } from "../solving/fault.ts";
import type { Choices, SourceFile } from "./choices.ts";
import { choose } from "./choose.ts";
import { type Draft, draftOf, propose, withOptions } from "./draft.ts";
import { fileOptions } from "./file-options.ts";
import { importStyles } from "./styles.ts";
import { tablePreview } from "./table-preview.ts";

export interface Surroundings {
  /** The open network, if the files could be added to it. */
  readonly base?: Choices["onto"];
  readonly read: (file: File) => Promise<SourceFile>;
  readonly notesOf: (draft: Draft) => string[];
  readonly open: (draft: Draft) => void;
}

const POSITIONS = { "": "Automatic", true: "Longitude and latitude", false: "Points in the plane" };

class ImportDialog extends Control {
  static override properties = reactive("draft");
  static override styles = importStyles;

  declare draft: Draft;
  declare surroundings: Surroundings;
  /** Changes are made one after another, each to the draft that the last one gave. */
  private work: Promise<unknown> = Promise.resolve();

  private revise(next: (draft: Draft) => Promise<Draft>): void {
    this.work = this.work
      .then(async () => (this.draft = await next(this.draft)))
      .catch(
        (error: unknown) =>
          (this.draft = { ...this.draft, parsed: undefined, fault: faultOf(error) }),
      );
  }

  private readonly change = (choices: Choices): void => this.revise(() => draftOf(choices));

  private rename(naming: Naming): void {
    this.revise((draft) => draftOf({ ...draft, naming: { ...draft.naming, ...naming } }));
  }

  private addFiles(picker: HTMLInputElement): void {
    const given = [...(picker.files ?? [])];
    picker.value = "";
    this.revise(async (draft) => {
      const added = await Promise.all(given.map(this.surroundings.read));
      const { files, onto } = (await propose([...draft.files, ...added], draft.onto)).draft;
      return draftOf({ ...draft, files, onto });
    });
  }

  private async open(): Promise<void> {
    await this.work;
    if (this.draft.parsed) this.surroundings.open(this.draft);
  }

  private file(file: SourceFile, index: number): TemplateResult {
    const { draft, change } = this;
    const loaded = draft.loaded[index];
    const tables = loaded ? tablesOf(loaded) : [];
    const name = file.options.name ?? "Pasted text";
    const remove = (): void =>
      change({ ...draft, files: draft.files.filter((other) => other !== file) });
    const faultyLine = (sheet: string): number | undefined => {
      const { message = "", place } = draft.fault ?? {};
      const isHere =
        message.startsWith(loaded?.label ?? "") && (tables.length === 1 || message.includes(sheet));
      return isHere ? place?.line : undefined;
    };
    return html`<section aria-label=${name}>
      <div class="line">
        <h3 class="clipped">${name}</h3>
        <span class="muted grow">${loaded && FORMAT_TABLE[loaded.format].label}</span>
        ${draft.files.length > 1 ? iconButton("close", `Leave out ${name}`, remove) : nothing}
      </div>
      ${tables.map((table) => tablePreview(draft, table, change, faultyLine(table.name)))}
      <details ?open=${tables.length === 0}>
        <summary>How the file is read</summary>
        <div class="fields">
          ${fileOptions(file, loaded, (options) => change(withOptions(draft, file, options)))}
        </div>
      </details>
    </section>`;
  }

  /** Each field is there only while a column has its role. */
  private conversions(): TemplateResult | typeof nothing {
    const { plans, naming = {} } = this.draft;
    const all = [...plans.values()].map(({ roles }) => roles);
    const fields = (["cost", "penalty"] as const).flatMap((role) => {
      const column = all.find((roles) => roles[role])?.[role];
      if (!column) return [];
      const use = (event: Event): void =>
        this.rename({
          [`${role}Formula`]: (event.target as HTMLInputElement).value.trim() || undefined,
        });
      return html`<label
        ><span class="clipped"
          >${role === "cost" ? "Cost" : "Penalty"}, where x is “${column.name}”</span
        >
        <input
          spellcheck="false"
          placeholder=${role === "cost" ? "x, or a formula such as 1 - x" : "x, or a formula such as 10 * x"}
          .value=${naming[`${role}Formula`] ?? ""}
          @change=${use}
      /></label>`;
    });
    if (all.some(({ x, position }) => x ?? position)) {
      const use = (value: string): void =>
        this.rename({ geographic: value ? value === "true" : undefined });
      fields.push(
        html`<label
          >Positions are${choose(POSITIONS, String(naming.geographic ?? ""), use)}</label
        >`,
      );
    }
    return fields.length > 0 ? html`<div class="fields">${fields}</div>` : nothing;
  }

  private outcome(): TemplateResult {
    const { parsed, fault } = this.draft;
    if (!parsed) return html`<p>${fault?.message}</p>`;
    const { edges, demands } = parsed.instance;
    const vertices = counted(graphOf(parsed.instance).ids.length, "vertex", "vertices");
    return html`<b
      >${vertices}, ${counted(edges.length, "edge")}, ${counted(demands.length, "demand")}</b
    >`;
  }

  protected override render(): TemplateResult {
    const { draft } = this;
    const { base, notesOf } = this.surroundings;
    const notes = draft.parsed ? notesOf(draft) : [];
    const pick = (): void => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    const join = (): void => this.change({ ...draft, onto: draft.onto ? undefined : base });
    return html`${draft.files.map((file, index) => this.file(file, index))} ${this.conversions()}
      <ul class="notes muted" aria-label="Notes" ?hidden=${notes.length === 0}>
        ${notes.map((note) => html`<li>${note}</li>`)}
      </ul>
      <div class="foot">
        <div class="outcome ${draft.parsed ? "" : "error"}" role="status">${this.outcome()}</div>
        <label class="line" ?hidden=${!base}>
          <input type="checkbox" .checked=${live(draft.onto !== undefined)} @change=${join} />
          Add to the open network
        </label>
        <div class="line">
          <button @click=${pick}>Add a file…</button>
          <button class="primary" aria-disabled=${!draft.parsed} @click=${() => void this.open()}>
            Open
          </button>
        </div>
        <input
          type="file"
          multiple
          hidden
          @change=${(event: Event) => this.addFiles(event.target as HTMLInputElement)}
        />
      </div>`;
  }
}

define("pf-import", ImportDialog);

export function showImport(workspace: Workspace, draft: Draft, surroundings: Surroundings): void {
  const open = (chosen: Draft): void => {
    dialog.close();
    surroundings.open(chosen);
  };
  const content = Object.assign(new ImportDialog(), {
    draft,
    surroundings: { ...surroundings, open },
  });
  const dialog = showDialog(workspace, "Import", content, "820px");
}
