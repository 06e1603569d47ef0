// What the card says around its controls.
import { html, nothing } from "lit";
import { graphOf, type Instance, isBare, rootsOf } from "../../../wasm/instance/index.ts";
import type { Subject } from "../../../wasm/solver/index.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import { rolesOf, shareMet } from "../../figure/picture/roles.ts";
import { ruleSentence } from "../../figure/rule-kinds.ts";
import { demandName, edgeName } from "../../figure/steps/names.ts";
import { amount, percent, ruleName } from "../../figure/words.ts";
import { prizeDemand } from "../document/edits/strokes.ts";
import type { Editor } from "./editor.ts";
import "./why.ts";

const MOST_LISTED = 2;

function why({ workspace }: Editor, subject: Subject): unknown {
  return html`<pf-why class="note" .workspace=${workspace} .subject=${subject}></pf-why>`;
}

/** How many are met, and a way to the cards of the dearest, the unmet ones first. */
function demandsAt(editor: Editor, v: number, own: readonly number[]): unknown {
  const { instance, state } = editor.store;
  const { result } = state.solver;
  const unmet = new Set(result?.unmet);
  const isUnmet = (d: number): number => Number(unmet.has(instance.demands[d].id));
  const { stakes } = rolesOf(instance);
  const ranked = [...own].sort((a, b) => isUnmet(b) - isUnmet(a) || stakes[b] - stakes[a]);
  const met = own.filter((d) => !isUnmet(d)).length;
  const served = `${amount(met)} of its ${amount(own.length)} demands are met, which serves ${percent(shareMet(instance, unmet, v))}.`;
  const link = (d: number): unknown =>
    html`<button
      class="demand ${isUnmet(d) ? "error" : ""}"
      @click=${() => editor.inspect({ demands: [d] }, "card")}
    >
      <span class="clipped"
        >Why is ${demandName(instance, d)} ${isUnmet(d) ? "unmet" : "met"}?</span
      >
    </button>`;
  return html`<div class="note">
    ${result && own.length > 2 ? html`<p>${served}</p>` : nothing}
    <div class="row">${result ? ranked.slice(0, MOST_LISTED).map(link) : nothing}</div>
  </div>`;
}

function vertexNote(editor: Editor, v: number): unknown {
  const { instance, state } = editor.store;
  const id = graphOf(instance).ids[v];
  const reach = prizeDemand(instance, id);
  const others =
    rolesOf(instance)
      .terminals.get(v)
      ?.filter((d) => d !== reach) ?? [];
  const chosen = rootsOf(instance).length === 0 && state.solver.result?.root === id;
  return [
    chosen
      ? html`<p class="note">The solver chose this root. Press Root to fix it here.</p>`
      : nothing,
    reach >= 0 && !rootsOf(instance).includes(id)
      ? why(editor, { demand: instance.demands[reach].id })
      : nothing,
    others.length > 0 ? demandsAt(editor, v, others) : nothing,
  ];
}

/** A vertex has its name in a field. */
export function headingOf(instance: Instance, { kind, index }: Hit): string {
  if (kind === "edges") return edgeName(instance, index);
  if (kind === "demands") return demandName(instance, index);
  return kind === "rules" ? ruleName(instance, index) : "";
}

export function noteOn(editor: Editor, { kind, index }: Hit): unknown {
  const { instance } = editor.store;
  if (isBare(instance)) return nothing;
  if (kind === "vertices") return vertexNote(editor, index);
  if (kind === "edges") return why(editor, { edge: index });
  if (kind === "demands") return why(editor, { demand: instance.demands[index].id });
  return html`<p class="note">
    ${instance.rules && ruleSentence(instance.rules[index], instance)}
  </p>`;
}
