// A lazy part: the dialog that shows how files are read, and lets the user change it.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { graphOf } from "../../../wasm/instance/index.ts";
import { amount, counted } from "../../figure/words.ts";
import { FORMAT_TABLE } from "../../formats/list.ts";
import { placeOfTable } from "../../formats/meaning/cells.ts";
import { tablesOf } from "../../formats/meaning/plan.ts";
import type { Table } from "../../formats/tables.ts";
import { AMOUNT_ROLES, type AmountRole, type Naming } from "../../formats/types.ts";
import { showDialog } from "../controls/dialog.ts";
import { iconButton } from "../controls/icons.ts";
import { Control, define, reactive, type Workspace } from "../controls/view.ts";
import { faultOf } from "../solving/fault.ts";
import type { Choices, SourceFile } from "./choices.ts";
import { choose } from "./choose.ts";
import { type Draft, draftOf, mayHave, propose, withOptions } from "./draft.ts";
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

const FORMULAS = {
  cost: ["Cost", "x, or a formula such as 1 - x", "such as 120 * length"],
  penalty: ["Penalty", "x, or a formula such as 10 * x", "such as 500, or 500 * homes"],
  linkCost: ["Cost of a link", "x, or a formula such as 200 + x", "priced as the streets"],
  grant: ["Grant of each group", "x", "lost unless all of it is met"],
  cap: ["Cap of each group", "x", "the most that its penalties come to"],
};

class ImportDialog extends Control {
  static override properties = reactive("draft", "typedOver");
  static override styles = importStyles;

  declare draft: Draft;
  declare surroundings: Surroundings;
  /** The draft that a field's text has run ahead of. Its fault may be mended already. */
  declare private typedOver?: Draft;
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
      return draftOf({ ...draft, files, onto, naming: { ...draft.naming, straight: undefined } });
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
    const { file: where = "", line } = draft.fault?.place ?? {};
    const faultyLine = (table: Table): number | undefined =>
      loaded && placeOfTable(loaded, table) === where ? line : undefined;
    return html`<section aria-label=${name}>
      <div class="line">
        <h3 class="clipped">${name}</h3>
        <span class="muted grow">${loaded && FORMAT_TABLE[loaded.format].label}</span>
        ${draft.files.length > 1 ? iconButton("close", `Leave out ${name}`, remove) : nothing}
      </div>
      ${tables.map((table) => tablePreview(draft, table, change, faultyLine(table)))}
      <details ?open=${tables.length === 0}>
        <summary>How the file is read</summary>
        <div class="fields">
          ${fileOptions(file, loaded, draft.fault, (options) => change(withOptions(draft, file, options)))}
        </div>
      </details>
    </section>`;
  }

  private textField(
    option: `${AmountRole}Formula` | "crs",
    label: string,
    hint: string,
  ): TemplateResult {
    const use = (event: Event): void =>
      this.rename({ [option]: (event.target as HTMLInputElement).value.trim() || undefined });
    const value = this.draft.naming?.[option] ?? "";
    return html`<label
      ><span class="clipped">${label}</span>
      <input
        spellcheck="false"
        placeholder=${hint}
        .value=${value}
        @input=${() => (this.typedOver = this.draft)}
        @change=${use}
      />
    </label>`;
  }

  /** Each field is there only while a table could use it. */
  private conversions(): TemplateResult | typeof nothing {
    const { naming = {} } = this.draft;
    const plans = [...this.draft.plans.values()];
    const fields = AMOUNT_ROLES.flatMap((role) => {
      if (!plans.some((plan) => mayHave(plan, role, naming))) return [];
      const column = plans.find(({ roles }) => roles[role])?.roles[role];
      const [name, ofX, ofOthers] = FORMULAS[role];
      const label = column ? `${name}, where x is “${column.name}”` : `${name}, as a formula`;
      return this.textField(`${role}Formula`, label, column ? ofX : ofOthers);
    });
    if (plans.some(({ roles, table }) => roles.x ?? roles.position ?? table.shapes)) {
      const use = (value: string): void =>
        this.rename({ geographic: value ? value === "true" : undefined });
      const positions = choose(POSITIONS, String(naming.geographic ?? ""), use);
      const crs = plans.find(({ table }) => table.crs)?.table.crs ?? "such as EPSG:25832";
      fields.push(
        html`<label>Positions are${positions}</label>`,
        this.textField("crs", "Reference system", crs),
      );
    }
    const own = plans.filter(({ file }) => this.draft.loaded.some((loaded) => loaded === file));
    const isOffered = naming.straight || !this.draft.onto || !this.draft.parsed;
    if (
      isOffered &&
      own.every(({ kind }) => kind !== "edges") &&
      own.some(({ roles }) => roles.x)
    ) {
      const toggle = (): void =>
        this.change({ files: this.draft.files, naming: { ...naming, straight: !naming.straight } });
      fields.push(
        html`<label class="line">
          <input type="checkbox" .checked=${live(!!naming.straight)} @change=${toggle} />
          Join any two points in a straight line
        </label>`,
      );
    }
    const unit = html`<p>
      In a formula, <b>length is in kilometres</b> on a map in degrees, as GeoJSON usually is. On a
      projected map it is in that map's unit, mostly metres.
    </p>`;
    const isMap = plans.some(({ kind, table }) => kind === "edges" && table.shapes);
    return fields.length > 0
      ? html`${isMap ? unit : nothing}
          <div class="fields">${fields}</div>`
      : nothing;
  }

  private outcome(): TemplateResult {
    const { parsed, fault } = this.draft;
    if (!parsed && this.typedOver === this.draft)
      return html`<p class="muted">Press Enter to try this. Before it: ${fault?.message}</p>`;
    if (!parsed) return html`<p>${fault?.message}</p>`;
    const { edges, demands } = parsed.instance;
    const { ids, costs } = graphOf(parsed.instance);
    const vertices = counted(ids.length, "vertex", "vertices");
    const total = amount(costs.reduce((sum, cost) => sum + cost, 0));
    return html`<b
        >${vertices}, ${counted(edges.length, "edge")}, ${counted(demands.length, "demand")}</b
      >. All edges together cost ${total}.`;
  }

  protected override render(): TemplateResult {
    const { draft } = this;
    const { base, notesOf } = this.surroundings;
    const isRefused = !draft.parsed && this.typedOver !== draft;
    const notes = draft.parsed ? notesOf(draft) : [];
    const pick = (): void => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    const join = (): void => this.change({ ...draft, onto: draft.onto ? undefined : base });
    return html`${draft.files.map((file, index) => this.file(file, index))} ${this.conversions()}
      <ul class="notes muted" aria-label="Notes" ?hidden=${notes.length === 0}>
        ${notes.map((note) => html`<li>${note}</li>`)}
      </ul>
      <div class="foot">
        <div class="outcome ${isRefused ? "error" : ""}" role="status">${this.outcome()}</div>
        <label class="line" ?hidden=${!base}>
          <input type="checkbox" .checked=${live(draft.onto !== undefined)} @change=${join} />
          Add to the open network
        </label>
        <div class="line">
          <button @click=${pick}>Add a file…</button>
          <button class="primary" aria-disabled=${isRefused} @click=${() => void this.open()}>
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
