// The vertices or demands that a demand or a rule names, with or without a number for each.
import { html, nothing, type TemplateResult } from "lit";
import {
  type Amounts,
  type Demand,
  graphOf,
  invalid,
  type Rule,
} from "../../../wasm/instance/index.ts";
import { demandLabel } from "../../figure/steps/names.ts";
import { amount, describeDemand, loosely } from "../../figure/words.ts";
import { type AmountEntry, field } from "../controls/field.ts";
import { icon } from "../controls/icons.ts";
import { findName, formField, labelled } from "./fields.ts";
import type { Form } from "./form.ts";
import { selectedDemands } from "./starters.ts";

interface Members {
  readonly caption: string;
  readonly field: string;
  readonly of: "vertex" | "demand";
}

interface Editing extends Members {
  readonly ids: string[];
  readonly change: (ids: string[]) => void;
  readonly number?: (id: string) => TemplateResult;
}

/** Past this many, the box for adding a member also finds one. */
const MOST_SHOWN = 30;

function editor<Item extends Demand | Rule>(form: Form<Item>, editing: Editing): unknown {
  const { caption, field: name, of, ids, change, number } = editing;
  const { store } = form;
  const { instance, state } = store;
  const graph = graphOf(instance);
  const known = of === "vertex" ? graph.ids : instance.demands.map(({ id }) => id);
  const nameOf = (id: string): string => (of === "vertex" ? id : demandLabel(instance, id));
  const inside = new Set(ids);
  const outside = known.filter((id) => !inside.has(id));
  const selected = (
    of === "vertex"
      ? state.selection.vertices.map((v) => graph.ids[v])
      : selectedDemands(instance, state.selection)
  ).filter((id) => !inside.has(id));

  const long = ids.length > MOST_SHOWN;
  const sought = long ? loosely(form.pending?.sought ?? "") : "";
  const shown = [...inside]
    .filter((id) => loosely(nameOf(id)).includes(sought))
    .slice(0, MOST_SHOWN);

  const remove = (id: string, event: Event): void => {
    const group = (event.currentTarget as Element).closest<HTMLElement>(".member-list");
    change(ids.filter((other) => other !== id));
    group?.focus();
  };
  const member = (id: string): TemplateResult => {
    const index = known.indexOf(id);
    const point = (event: Event): void => {
      event.stopPropagation();
      store.point({ [of === "vertex" ? "vertices" : "demands"]: index < 0 ? [] : [index] });
    };
    const about = of === "demand" && index >= 0 ? describeDemand(instance.demands[index]) : id;
    return html`<li @pointermove=${point} @focusin=${point}>
      <span class="clipped" title=${about}>${nameOf(id)}</span>${number?.(id)}
      <button
        class="icon"
        aria-label="Remove ${nameOf(id)}"
        @click=${(event: Event) => remove(id, event)}
      >
        ${icon("close")}
      </button>
    </li>`;
  };
  const use = (text: string): void => {
    const meant = findName(text, known.map(nameOf));
    const id = [...outside, ...ids].find((each) => nameOf(each) === meant) ?? findName(text, known);
    if (id !== undefined && !inside.has(id)) return change([...ids, id]);
    // What finds a member of a long list has to stay, or that member would vanish.
    if (long && shown.length > 0) throw invalid("");
    throw invalid(
      id === undefined ? `There is no ${of} named “${text}”.` : `${nameOf(id)} is already listed.`,
    );
  };
  const addMany = (label: string, more: string[]): unknown =>
    html`<button class="link" @click=${() => change([...ids, ...more])}>${label}</button>`;
  const label = long ? `Add or find a ${of}` : `Add a ${of}`;

  const onTyping = (text: string): unknown => long && form.hold({ sought: text });
  const adding = { label, placeholder: `${label}…`, text: "", isName: true, use, onTyping };

  return labelled(
    form,
    caption,
    name,
    html`<ul class="member-list ${number ? "weighted" : "chips"}" tabindex="-1">
        ${shown.map(member)}
      </ul>
      ${long ? html`<p class="muted wide">${amount(shown.length)} of ${amount(ids.length)} shown</p>` : nothing}
      ${field(store, { ...adding, choices: outside.map(nameOf) })}
      ${selected.length > 0 ? addMany(`Add ${amount(selected.length)} selected`, selected) : nothing}
      ${selected.length === 0 && outside.length > 1 ? addMany("Add all", outside) : nothing}`,
  );
}

export function memberList<Item extends Demand | Rule>(
  form: Form<Item>,
  members: Members & { ids: string[] },
): unknown {
  const change = (ids: string[]): void => form.propose({ ...form.item, [members.field]: ids });
  return editor(form, { ...members, change });
}

export function memberAmounts<Item extends Demand | Rule>(
  form: Form<Item>,
  members: Members &
    Pick<AmountEntry, "wholeFrom" | "usual"> & {
      /** What each number is called. */
      noun: string;
      amounts: Amounts;
    },
): unknown {
  const { field: name, of, noun, wholeFrom, usual } = members;
  const values = new Map(Object.entries(members.amounts));
  const fresh = wholeFrom === undefined ? ([...values.values()].at(-1) ?? 1) : 0;
  const withAmounts = (entries: Iterable<[string, unknown]>): Item => ({
    ...form.item,
    [name]: Object.fromEntries(entries),
  });
  return editor(form, {
    ...members,
    ids: [...values.keys()],
    change: (ids) => form.propose(withAmounts(ids.map((id) => [id, values.get(id) ?? fresh]))),
    number(id) {
      const label = `${noun} of ${of === "vertex" ? id : demandLabel(form.store.instance, id)}`;
      const entry = { label, amount: values.get(id), wholeFrom, usual };
      return formField(form, name, entry, (value) => withAmounts([...values, [id, value]]));
    },
  });
}
