import { html, type TemplateResult } from "lit";
import { RULE_KINDS, type RuleKind } from "../../../wasm/instance/index.ts";
import { RULE_VIEWS } from "../../figure/rule-kinds.ts";
import { type Keyword, SYNTAX } from "../../formats/text/grammar.ts";

const MEANINGS: Record<Exclude<Keyword, "prizeforest" | "prize" | "map">, string> = {
  edge: "then required or forbidden",
  vertex: "places it",
  connect: "or required",
  reach: "joins it to the root",
  root: "or the solver chooses",
  roots: "any of them serves",
  balance: "0 in every tree",
  ...(Object.fromEntries(RULE_KINDS.map((kind) => [kind, RULE_VIEWS[kind].gist])) as Record<
    RuleKind,
    string
  >),
  factor: "multiplies all penalties",
  budget: "the most that edges may cost",
  title: "",
  description: "",
};

/** One example of each statement. */
export function reminder(): TemplateResult {
  const rows = Object.entries(MEANINGS).map(([keyword, meaning]) => {
    const rest = SYNTAX[keyword as Keyword].example.slice(keyword.length);
    return html`<li>
      <code><b>${keyword}</b>${rest}</code> <span class="muted">${meaning}</span>
    </li>`;
  });
  return html`<div id="reminder" role="group" aria-label="Syntax" tabindex="0">
    <ul>
      ${rows}
    </ul>
    <p class="muted">
      An edge without a cost costs its length. Demands are named d1, d2, … in order, or as in
      <code>ferry: connect a b</code>. Quote a name with spaces. <code>#</code> starts a comment.
      Ctrl+Space suggests, and Tab accepts.
    </p>
  </div>`;
}
