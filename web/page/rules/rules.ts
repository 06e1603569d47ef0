import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import {
  DEMAND_KINDS,
  graphOf,
  memberIds,
  namesVertices,
  RULE_KINDS,
} from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { NO_ITEMS } from "../../figure/items.ts";
import { rolesOf } from "../../figure/picture/roles.ts";
import { RULE_VIEWS } from "../../figure/rule-kinds.ts";
import { ruleStanding } from "../../figure/rule-standing.ts";
import { amount, counted } from "../../figure/words.ts";
import type { Action } from "../controls/action.ts";
import { fieldStyles } from "../controls/field.ts";
import { icon } from "../controls/icons.ts";
import { reactive, View } from "../controls/view.ts";
import { deleteItems } from "../document/edits/delete.ts";
import { follow } from "../document/mapping.ts";
import type { State } from "../document/store.ts";
import type { Outcome } from "../playback/outcome.ts";
import { Form, itemsOf, type List } from "./form.ts";
import { Listing } from "./listing.ts";
import { Pager } from "./pager.ts";
import { showPieces } from "./pieces.ts";
import { demandRow, ruleRow } from "./rows.ts";
import { DEMAND_NAMES, pricesHint } from "./sentences.ts";
import { startDemand, startRule } from "./starters.ts";
import { formStyles, listStyles } from "./styles.ts";
import "../controls/menu.ts";
import "../editor/why.ts";
import "../trade-off/factor.ts";

interface RowPlace {
  readonly list: List;
  readonly index: number;
}

const LISTS = ["demands", "rules"] as const;
/** With fewer demands and rules than this, a filter would only be in the way. */
const FILTER_FROM = 16;

const HEADINGS = {
  demands: [
    "Demands",
    "Add a demand",
    "A demand asks for a connection, and sets the price of doing without.",
  ],
  rules: [
    "Rules",
    "Add a rule",
    "A rule charges for several demands together, as a contract or a cap does.",
  ],
};

/** The demands and rules: what each charges, what it charges now, and a form to change it. */
export default class RulesPanel extends View {
  static override properties = reactive("opened", "filter", "onlyPaying", "vertex");
  static override styles = [fieldStyles, listStyles, formStyles];

  declare private opened?: RowPlace;
  declare private filter?: string;
  declare private onlyPaying?: boolean;
  /** In a long list, only the demands of the vertex that was picked are shown. */
  declare private vertex?: string;

  private readonly redraw = (): void => this.requestUpdate();
  private readonly listing = new Listing();
  private readonly pagers = {
    demands: new Pager("demands", this.redraw),
    rules: new Pager("rules", this.redraw),
  };
  /** As it was at the last render. The panel may have been away since. */
  private seen?: State;
  private scrollTarget?: RowPlace;
  private held?: RowPlace;

  protected override dependsOn({ doc, solver, selection, pointed, cursor }: State): unknown[] {
    // A rule's gauge moves between the steps too.
    const moment = doc.instance.rules?.length ? cursor : cursor?.step;
    return [doc.instance, solver.result, solver.stale, solver.fault, selection, pointed, moment];
  }

  protected override whileShown(): (() => void)[] {
    const { stage } = this.workspace;
    return [
      stage.filter(showPieces),
      stage.changed.subscribe(() => this.state.cursor && this.redraw()),
    ];
  }

  private get result(): Result | undefined {
    const { result, stale } = this.state.solver;
    return result ?? stale?.result;
  }

  private get outcome(): Outcome | undefined {
    const { result, state } = this;
    const step = state.solver.result && state.cursor?.step;
    return result && this.listing.outcome(this.store.instance, result, step);
  }

  /** The rows that pass the filter. One being worked on stays, whatever is done to it. */
  private listed(list: List): number[] {
    const { instance } = this.store;
    const { outcome, filter = "" } = this;
    const found = this.listing.matching[list](instance[list], filter);
    const v =
      list === "demands" && this.vertex !== undefined
        ? graphOf(instance).numbers.get(this.vertex)
        : undefined;
    const own = v !== undefined && new Set(rolesOf(instance).terminals.get(v));
    const matching = own ? found.filter((d) => own.has(d)) : found;
    const pays = (i: number): boolean | undefined =>
      list === "rules"
        ? (outcome?.ruleCharges?.[i] ?? 0) > 0
        : outcome?.unmet.has(instance.demands[i].id);
    const numbers = this.onlyPaying && outcome ? matching.filter(pays) : matching;
    const { held } = this;
    const hidden = held?.list === list && !numbers.includes(held.index);
    return hidden ? [...numbers, held.index].sort((a, b) => a - b) : numbers;
  }

  private narrow(filter: string | undefined, onlyPaying: boolean | undefined): void {
    [this.filter, this.onlyPaying, this.held] = [filter, onlyPaying, undefined];
    for (const list of LISTS) this.pagers[list].show(0);
  }

  private reveal(place: RowPlace): void {
    if (!this.listed(place.list).includes(place.index)) {
      this.vertex = undefined;
      this.narrow("", false);
    }
    this.pagers[place.list].show(this.listed(place.list).indexOf(place.index));
    this.scrollTarget = place;
  }

  private followVertex(): void {
    const { instance } = this.store;
    const { vertices, demands } = this.state.selection;
    const own = vertices.length === 1 ? (rolesOf(instance).terminals.get(vertices[0]) ?? []) : [];
    if (own.length > 1 && instance.demands.length >= FILTER_FROM) {
      [this.vertex, this.opened] = [graphOf(instance).ids[vertices[0]], undefined];
      this.narrow(this.filter, this.onlyPaying);
    } else if (demands.length === 0) this.vertex = undefined;
  }

  /** The panel follows the selection and the solver's complaints. */
  protected override willUpdate(): void {
    const { state, seen } = this;
    const { doc, selection, solver } = state;
    this.seen = state;
    if (doc.lineage !== seen?.doc.lineage) {
      if (this.isConnected) this.scroller.scrollTop = 0;
      this.vertex = this.opened = undefined;
      this.narrow("", false);
    } else if (doc.instance !== seen?.doc.instance) {
      [this.opened, this.held] = [this.opened, this.held].map((place) => {
        const index = place ? follow(state.mapping, place.list, place.index, doc.instance) : -1;
        return place && index >= 0 ? { ...place, index } : undefined;
      });
    }
    if (selection !== seen?.selection) {
      this.followVertex();
      const list = LISTS.find((name) => selection[name].length === 1);
      if (list) this.reveal((this.opened = { list, index: selection[list][0] }));
      else if (!this.opened && selection.vertices.length === 1) {
        const [index] = this.listing.lit(doc.instance, NO_ITEMS, selection).demands;
        if (this.listed("demands").includes(index)) this.reveal({ list: "demands", index });
      }
    }
    const [name, index] = solver.fault?.place.path ?? [];
    const list = LISTS.find((known) => known === name);
    const fresh = solver.fault !== seen?.solver.fault && !this.matches(":focus-within");
    if (fresh && list && typeof index === "number") this.reveal((this.opened = { list, index }));
  }

  private get scroller(): Element {
    return (this.getRootNode() as ShadowRoot).host;
  }

  protected override updated(): void {
    const { scrollTarget: place, shadowRoot } = this;
    this.scrollTarget = undefined;
    const row = place && shadowRoot?.getElementById(`${place.list}-${place.index}`);
    if (!row || !this.isConnected) return;
    const { scroller } = this;
    // Not `scrollIntoView`, which would also move a page that the element is embedded in.
    const [box, view] = [row.getBoundingClientRect(), scroller.getBoundingClientRect()];
    scroller.scrollTop += Math.min(
      box.top - view.top - 4,
      Math.max(0, box.bottom - view.bottom + 8),
    );
  }

  private additions(list: List): Action[] {
    const { store } = this;
    const vertices = graphOf(store.instance).ids.length;
    const entry = (
      { name: label, gist: hint }: { name: string; gist: string },
      possible: boolean,
      add: () => void,
    ): Action => ({
      label,
      hint,
      disabled: !possible,
      run: (): void => {
        add();
        const rule = list === "rules" ? store.instance.rules?.at(-1) : undefined;
        void this.focusOn(
          rule && memberIds(rule).length < 2 ? ".open input[list]" : ".open .summary",
        );
      },
    });
    if (list === "demands") {
      return DEMAND_KINDS.map((kind) =>
        entry(DEMAND_NAMES[kind], vertices >= (kind === "reach" ? 1 : 2), () =>
          store.edit(startDemand(store.instance, kind, store.state.selection)),
        ),
      );
    }
    return RULE_KINDS.map((kind) =>
      entry(
        { name: RULE_VIEWS[kind].gist, gist: RULE_VIEWS[kind].name },
        namesVertices({ kind }) ? vertices > 1 : store.instance.demands.length > 0,
        () => store.edit(startRule(store.instance, kind, store.state.selection)),
      ),
    );
  }

  private row(list: List, index: number): TemplateResult {
    const { store, listing, outcome } = this;
    const { instance } = store;
    const { pointed, selection } = this.state;
    const open = this.opened?.list === list && this.opened.index === index;
    const state = {
      open,
      outcome,
      lit: listing.lit(instance, pointed, selection)[list].has(index),
      why: (demand: string): unknown =>
        html`<pf-why
          class="sentence"
          .workspace=${this.workspace}
          .subject=${{ demand }}
        ></pf-why>`,
      toggle: (): void => {
        this.opened = open ? undefined : { list, index };
        store.select(open ? undefined : { [list]: [index] });
      },
      hold: (): void => {
        this.held = { list, index };
      },
      remove: (): void => {
        store.edit(deleteItems(store.state.doc, { [list]: [index] }));
        void this.focusOn(`#${list}`);
      },
    };
    if (list === "rules") {
      const standing = ruleStanding(this.workspace.stage.scene, index);
      return ruleRow(new Form(store, list, index, this.redraw), state, standing);
    }
    const ruled = listing.ruled(instance.rules).get(instance.demands[index].id) ?? [];
    return demandRow(new Form(store, list, index, this.redraw), state, ruled);
  }

  private total(list: List): string {
    const { outcome } = this;
    const { demands, rules = [], penaltyFactor = 1 } = this.store.instance;
    if (!outcome) return "";
    if (list === "rules") {
      const charged = outcome.ruleCharges?.reduce((sum, charge) => sum + charge, 0);
      return rules.length > 1 && charged !== undefined ? `charge ${amount(charged)}` : "";
    }
    if (outcome.open)
      return `${amount(outcome.unmet.size)} of ${amount(demands.length)} given up so far`;
    if (outcome.unmet.size === 0) return demands.length > 0 ? "all met" : "";
    const paid = penaltyFactor * this.listing.paid(demands, outcome);
    const share = `${amount(outcome.unmet.size)} of ${amount(demands.length)} unmet`;
    // Beside rules, these are only a part of the penalties on the cost line.
    return paid > 0 && rules.length === 0 ? `${share}, penalties ${amount(paid)}` : share;
  }

  private section(list: List): TemplateResult {
    const [heading, add, about] = HEADINGS[list];
    const numbers = this.listed(list);
    const size = itemsOf(this.store.instance, list).length;
    const empty = size === 0 ? about : `The filter hides ${counted(size, list.slice(0, -1))}.`;
    const page = this.pagers[list].slice(numbers);
    const priced = list === "demands" && page.some((d) => !this.store.instance.demands[d].required);
    return html`<section>
      <div class="heading">
        <h2 id=${list} tabindex="-1">${heading}</h2>
        <span class="total now muted number">${this.total(list)}</span>
        <pf-menu icon="plus" label=${add} .groups=${[{ actions: this.additions(list) }]}></pf-menu>
      </div>
      ${this.pagers[list].controls(numbers.length)}
      <ul>
        ${repeat(
          page,
          (index) => index,
          (index) => this.row(list, index),
        )}
      </ul>
      ${numbers.length === 0 ? html`<p class="aside muted">${empty}</p>` : nothing}
      ${priced ? html`<p class="aside muted">${pricesHint(this.store.instance)}</p>` : nothing}
    </section>`;
  }

  private filterBar(): unknown {
    const { demands, rules = [] } = this.store.instance;
    const { filter = "", onlyPaying = false } = this;
    if (demands.length + rules.length < FILTER_FROM && !filter && !onlyPaying) return nothing;
    return html`<div class="filter">
      <input
        type="search"
        aria-label="Filter by name"
        placeholder="Filter by name"
        .value=${live(filter)}
        @input=${(event: Event) => this.narrow((event.target as HTMLInputElement).value, onlyPaying)}
      />
      ${this.vertex === undefined ? nothing : html`<button class="vertex" aria-pressed="true" aria-label="Only the demands of ${this.vertex}" @click=${() => (this.vertex = undefined)}><span class="clipped">${this.vertex}</span>${icon("close")}</button>`}
      <button aria-pressed=${onlyPaying} @click=${() => this.narrow(filter, !onlyPaying)}>
        Unmet
      </button>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { result, stale } = this.state.solver;
    return html`<div class=${!result && stale?.overdue ? "stale" : ""}>
      ${this.filterBar()} ${LISTS.map((list) => this.section(list))}
      <pf-factor .workspace=${this.workspace}></pf-factor>
    </div>`;
  }
}
