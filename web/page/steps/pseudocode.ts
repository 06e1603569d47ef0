import { css, html, type TemplateResult } from "lit";
import type { Result } from "../../../wasm/solver/index.ts";
import { growsGw, METHODS } from "../../figure/methods.ts";
import type { Activity, Listing } from "../../figure/stories/story.ts";

const ROUND: Listing = {
  title: "Algorithm 1: one round",
  lines: [
    [0, "Make each vertex a moat, with y = 0", "start", "restart"],
    [0, "While some moat is growing:"],
    [1, "Raise y on all growing moats alike", "grow"],
    [1, "If an edge is paid for, build it and merge its moats", "merge"],
    [1, "If a family's Σy meets its penalty, stop it as tight", "tight"],
    [0, "While a tight set hangs by one edge, prune that edge", "prune"],
    [0, "Return the forest and the tight sets", "outcome"],
  ],
};

const RECURSION: Listing = {
  title: "Algorithm 2: all rounds",
  lines: [
    [0, "Run one round", "start", "grow", "merge", "tight", "prune"],
    [0, "Price its forest at the original penalties", "outcome"],
    [0, "If its tight sets cost anything, count that as paid; repeat", "restart"],
    [0, "Return the cheapest of the forests", "winner"],
  ],
};

const GOEMANS_WILLIAMSON: Listing = {
  title: "Goemans-Williamson",
  lines: [
    [0, "Make each vertex a moat, with y = 0; a root never grows", "start"],
    [0, "While some moat is growing:"],
    [1, "Raise y on all growing moats alike", "grow"],
    [1, "If an edge is paid for, build it and merge its moats", "merge"],
    [1, "If a moat has spent its vertices' penalties, stop it", "tight"],
    [0, "Prune all but the most profitable subtree", "prune"],
    [0, "Return the tree", "outcome", "winner"],
  ],
};

export const pseudocodeStyles = css`
  ol {
    margin: 2px -8px 8px;
    padding: 0;
    list-style: none;
    counter-reset: line;
  }
  ol li {
    display: flex;
    padding: 2px 8px;
    border-radius: 5px;
    line-height: 1.35;
    counter-increment: line;
  }
  ol li::before {
    content: counter(line);
    flex: none;
    width: 16px;
    color: var(--pf-muted);
    font: 11px/1.6 var(--pf-mono);
  }
  ol li.inner::before {
    width: 32px;
  }
  li[aria-current="step"] {
    background: var(--pf-forest-wash);
    box-shadow: inset 2px 0 var(--pf-forest);
  }
  li[aria-current="step"]::before {
    color: inherit;
  }
`;

const FOREST: Listing = {
  title: "Goemans-Williamson, after Agrawal, Klein and Ravi",
  lines: [
    [0, "Make each vertex a moat, with y = 0", "start"],
    [0, "While some moat splits a demand:"],
    [1, "Raise y on all such moats alike", "grow", "tight"],
    [1, "If an edge is paid for, build it and merge its moats", "merge"],
    [0, "Remove each edge that no demand needs", "prune"],
    [0, "Return the forest", "outcome", "winner"],
  ],
};

function listingsOf(result: Result): Listing[] {
  const { algorithm } = result;
  const { story } = METHODS[algorithm];
  if (story) return [story.listing];
  if (algorithm === "gw") return [growsGw(result) ? GOEMANS_WILLIAMSON : FOREST];
  return algorithm === "ssw" ? [ROUND] : [ROUND, RECURSION];
}

export function pseudocode(result: Result, activity: Activity): TemplateResult[] {
  const line = ([depth, text, ...litBy]: Listing["lines"][number]): TemplateResult =>
    html`<li
      class=${depth > 0 ? "inner" : ""}
      aria-current=${litBy.includes(activity) ? "step" : "false"}
    >
      ${text}
    </li>`;
  return listingsOf(result).map(
    ({ title, lines }) =>
      html`<p class="note">${title}</p>
        <ol aria-label=${title}>
          ${lines.map(line)}
        </ol>`,
  );
}
