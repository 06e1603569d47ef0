import { css, html, type TemplateResult } from "lit";
import { generate, type Recipe, RECIPE_RANGES } from "../../examples/generators.ts";
import { WORST_CASES, WORST_SIZES, worstCase } from "../../examples/worst-cases.ts";
import { Control, define, optionsOf, reactive } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import { preview, previewStyles } from "./preview.ts";

type Settings = Omit<Recipe, "graph"> & {
  graph: Recipe["graph"] | keyof typeof WORST_CASES;
  size: number;
};

const RANGES = { ...RECIPE_RANGES, size: WORST_SIZES };
const GRAPHS = {
  geometric: "Random geometric graph",
  grid: "Random grid",
  ...Object.fromEntries(Object.entries(WORST_CASES).map(([id, { title }]) => [id, title])),
};

/** Kept while the page is open, so that trying another seed does not mean filling it all in again. */
let last: Settings = {
  graph: "geometric",
  vertices: 60,
  wanted: "prizes",
  count: 20,
  seed: 1,
  size: 25,
};

function generated({ graph, size, ...recipe }: Settings): UserDocument {
  if (graph === "grid" || graph === "geometric")
    return { instance: generate({ graph, ...recipe }) };
  const instance = worstCase(graph, size);
  return { instance, algorithm: graph, story: instance.description };
}

/** The form for a seeded instance or a worst case, with a picture of what it would make. */
class Generator extends Control {
  static override properties = reactive("open");
  static override styles = [
    previewStyles,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        gap: 12px 20px;
      }
      .preview {
        flex: 0 0 235px;
        align-self: start;
      }
      form {
        display: flex;
        flex: 1 1 280px;
        flex-wrap: wrap;
        align-content: start;
        align-items: end;
        gap: 10px;
      }
      .about {
        width: 100%;
      }
      h3 {
        font-size: 14px;
      }
      label {
        display: grid;
        gap: 2px;
      }
      .muted {
        font-size: 12.5px;
      }
      input {
        width: 88px;
      }
      input:invalid {
        border-color: var(--pf-unmet);
      }
    `,
  ];

  declare open: (doc: UserDocument) => void;

  private get form(): HTMLFormElement {
    return this.renderRoot.querySelector("form") as HTMLFormElement;
  }

  private read(): void {
    if (!this.form.checkValidity()) return;
    const entries = [...new FormData(this.form)].map(([name, value]) => [
      name,
      name in RANGES ? Number(value) : value,
    ]);
    last = { ...last, ...(Object.fromEntries(entries) as Partial<Settings>) };
    this.requestUpdate();
  }

  /** A click, since a sandboxed frame blocks a form's `submit` before it is sent. */
  private submit(event: Event): void {
    event.preventDefault();
    if (this.form.reportValidity()) this.open(generated(last));
  }

  private choice(
    name: keyof Settings,
    label: string,
    names: Record<string, string>,
  ): TemplateResult {
    return html`<label
      ><span class="muted">${label}</span
      ><select name=${name}>
        ${optionsOf(names, last[name])}
      </select></label
    >`;
  }

  private whole(name: keyof typeof RANGES, label: string): TemplateResult {
    const [min, max] = RANGES[name];
    return html`<label
      ><span class="muted">${label}</span
      ><input type="number" required name=${name} min=${min} max=${max} value=${last[name]}
    /></label>`;
  }

  protected override render(): TemplateResult {
    const { instance, algorithm } = generated(last);
    const random = (): TemplateResult =>
      html`${this.whole("vertices", "Vertices")}
      ${this.choice("wanted", "Demands", { prizes: "Reach a root", pairs: "Pairs", terminals: "Terminals" })}
      ${this.whole("count", "How many")} ${this.whole("seed", "Seed")}`;
    return html`${preview(instance, algorithm)}
      <form aria-labelledby="heading" @input=${() => this.read()}>
        <div class="about">
          <h3 id="heading">A random instance, or a worst case of any size</h3>
          <p class="muted">The same settings and seed always give the same instance.</p>
        </div>
        ${this.choice("graph", "Graph", GRAPHS)}
        ${algorithm ? this.whole("size", "Size") : random()}
        <button class="primary" @click=${(event: Event) => this.submit(event)}>Generate</button>
      </form>`;
  }
}

define("pf-generator", Generator);
