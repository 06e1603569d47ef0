import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { membersOf, partsOf, splitBy } from "../../figure/steps/family.ts";
import { exists, grown, type Instant, phaseOf } from "../../figure/steps/instant.ts";
import { demandName, moatName } from "../../figure/steps/names.ts";
import { amount, listed } from "../../figure/words.ts";
import { running } from "../playback/instant-line.ts";

const MOST_NAMES = 40;
const MOST_OPTIONS = 120;

export const inspectorStyles = css`
  select {
    width: 100%;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 3px 12px;
    margin: 8px 0 0;
  }
  dt {
    color: var(--pf-muted);
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  dd button {
    max-width: 100%;
    min-height: 24px;
    margin: 0 4px 2px 0;
    padding: 0 6px;
    font-weight: 400;
    white-space: normal;
  }
`;

type Choose = (moat?: number) => void;

function history(instant: Instant, moat: number): string {
  const { born, tightAt, parent } = instant.family;
  const facts = [
    ...(exists(instant, parent[moat]) ? [`merged at ${amount(born[parent[moat]])}`] : []),
    ...(phaseOf(instant, moat) === "tight" ? [`tight since ${amount(tightAt[moat])}`] : []),
  ];
  return facts.join(", ") || `growing since ${amount(born[moat])}`;
}

function facts(instance: Instance, instant: Instant, moat: number, choose: Choose): TemplateResult {
  const { family, round } = instant;
  const { ids } = graphOf(instance);
  const members = Array.from(membersOf(family, moat).slice().sort(), (v) => ids[v]);
  const split = splitBy(family, moat).map(
    (d) => `${demandName(instance, d)}${round.paid.includes(d) ? " (paid)" : ""}`,
  );
  const links = (name: string, moats: readonly number[]): unknown =>
    moats.length === 0
      ? nothing
      : html`<dt>${name}</dt>
          <dd>
            ${moats.map((other) => html`<button @click=${() => choose(other)}>${moatName(instance, family, other)}</button>`)}
          </dd>`;
  return html`<dt>State</dt>
    <dd>${history(instant, moat)}</dd>
    <dt>Members</dt>
    <dd>${listed(members, MOST_NAMES)}</dd>
    <dt>Splits</dt>
    <dd>${listed(split, MOST_NAMES) || "no demand"}</dd>
    ${links("Made of", partsOf(family, moat))}
    ${links("Inside", exists(instant, family.parent[moat]) ? [family.parent[moat]] : [])}`;
}

function options(
  instance: Instance,
  instant: Instant,
  chosen: number | undefined,
): TemplateResult[] {
  const { family } = instant;
  const moats: number[] = [];
  for (let moat = family.y.length - 1; moat >= 0 && moats.length < MOST_OPTIONS; moat--)
    if (exists(instant, moat) && family.y[moat] > 0) moats.push(moat);
  if (chosen !== undefined && !moats.includes(chosen)) moats.push(chosen);
  return moats.map(
    (moat) =>
      html`<option value=${moat} .selected=${live(moat === chosen)}>
        ${moatName(instance, family, moat)}
      </option>`,
  );
}

/** A list to choose a moat from, and that moat's y, members and the demands that it splits. */
export function inspector(
  instance: Instance,
  instant: Instant,
  chosen: number | undefined,
  choose: Choose,
): TemplateResult {
  const pick = ({ target }: Event): void => {
    const { value } = target as HTMLSelectElement;
    choose(value === "" ? undefined : Number(value));
  };
  const details = (moat: number): TemplateResult =>
    html`<dl>
      <dt>y</dt>
      <dd class="number">${running(grown(instant, moat), instant.family.y[moat])}</dd>
      ${guard([instant.step, moat], () => facts(instance, instant, moat, choose))}
    </dl>`;
  return html`<select aria-label="Moat to inspect" @change=${pick}>
      <option value="" .selected=${live(chosen === undefined)}>
        Inspect a moat, or click one…
      </option>
      ${guard([instant.step, chosen], () => options(instance, instant, chosen))}
    </select>
    ${chosen === undefined ? nothing : details(chosen)}`;
}
