import { css, html, type TemplateResult } from "lit";
import { generate, type Recipe, RECIPE_RANGES } from "../../examples/generators.ts";
import { Control, define, optionsOf, reactive } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import { preview, previewStyles } from "./preview.ts";

/** Kept while the page is open, so that trying another seed does not mean filling it all in again. */
let lastRecipe: Recipe = { graph: "geometric", vertices: 60, wanted: "prizes", count: 20, seed: 1 };

/** The form for a seeded instance, with a picture of what it would make. */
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
      name in RECIPE_RANGES ? Number(value) : value,
    ]);
    lastRecipe = Object.fromEntries(entries) as Recipe;
    this.requestUpdate();
  }

  /** A click, since a sandboxed frame blocks a form's `submit` before it is sent. */
  private submit(event: Event): void {
    event.preventDefault();
    if (this.form.reportValidity()) this.open({ instance: generate(lastRecipe) });
  }

  private choice(name: keyof Recipe, label: string, names: Record<string, string>): TemplateResult {
    return html`<label
      ><span class="muted">${label}</span
      ><select name=${name}>
        ${optionsOf(names, lastRecipe[name])}
      </select></label
    >`;
  }

  private whole(name: keyof typeof RECIPE_RANGES, label: string): TemplateResult {
    const [min, max] = RECIPE_RANGES[name];
    return html`<label
      ><span class="muted">${label}</span
      ><input type="number" required name=${name} min=${min} max=${max} value=${lastRecipe[name]}
    /></label>`;
  }

  protected override render(): TemplateResult {
    return html`${preview(generate(lastRecipe))}
      <form aria-labelledby="heading" @input=${() => this.read()}>
        <div class="about">
          <h3 id="heading">A random instance</h3>
          <p class="muted">The same settings and seed always give the same instance.</p>
        </div>
        ${this.choice("graph", "Graph", { geometric: "Geometric", grid: "Grid" })}
        ${this.whole("vertices", "Vertices")}
        ${this.choice("wanted", "Demands", { prizes: "Reach a root", pairs: "Pairs", terminals: "Terminals" })}
        ${this.whole("count", "How many")} ${this.whole("seed", "Seed")}
        <button class="primary" @click=${(event: Event) => this.submit(event)}>Generate</button>
      </form>`;
  }
}

define("pf-generator", Generator);
