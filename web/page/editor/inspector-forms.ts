// What the card beside the selection offers for each kind of item.
import { namesVertices, rootsOf, type Rule, RULE_KINDS } from "../../../wasm/instance/index.ts";
import { items, type Items } from "../../figure/items.ts";
import { parameterOf, RULE_VIEWS, weightsOf } from "../../figure/rule-kinds.ts";
import type { Action, ActionGroup } from "../controls/action.ts";
import { readAmount } from "../controls/amounts.ts";
import type { AmountEntry, Entry } from "../controls/field.ts";
import type { Transaction } from "../document/document.ts";
import { renameVertex, setEdgeCost } from "../document/edits/graph.ts";
import { changeDemand, changeRule } from "../document/edits/penalties.ts";
import { prizeDemand, setPenalties, setPrize } from "../document/edits/strokes.ts";
import { heldPenalty, holdingsOf, penaltyOf } from "../document/edits/weights.ts";
import type { Store } from "../document/store.ts";
import { selectedDemands } from "../rules/starters.ts";
import { itemActions } from "./actions.ts";
import type { Editor } from "./editor.ts";

/** A group is a menu. */
export type CardControl = Entry | Action | ActionGroup;

/** A demand under more caps than this has the rest of its weights in the Rules tab. */
const MOST_WEIGHTS = 2;

function amountEntry(
  editor: Editor,
  entry: Omit<AmountEntry, "use">,
  edit: (amount: number) => Transaction,
  emptied?: () => Transaction,
): Entry {
  const use = (amount: number, gesture: string): unknown =>
    editor.edit({ ...edit(amount), gesture });
  return { ...entry, use, clear: emptied && (() => editor.edit(emptied())) };
}

/** A drawn length, as it is shown and fixed. */
function shortLength(length: number): number {
  return Number(length < 1 ? length.toPrecision(3) : length.toFixed(2));
}

/**
 * Beside the penalty of a demand that rules hold one for: its own, which is what an explanation
 * speaks of. Where those rules differ, there is a field for each.
 */
function penaltyFields(editor: Editor, d: number, usual: Entry): Entry[] {
  const { store } = editor;
  const demand = store.instance.demands.at(d);
  const holdings = d >= 0 && demand && holdingsOf(store.instance).get(demand.id);
  if (!holdings) return [usual];
  const outside = amountEntry(
    editor,
    { label: "Outside rules", amount: demand.penalty ?? 0 },
    (penalty) => changeDemand(store.instance, d, { ...store.instance.demands[d], penalty }),
  );
  const inRule = ([r, amount]: [number, number]): Entry =>
    amountEntry(
      editor,
      { label: `In ${store.instance.rules?.[r].name ?? `rule ${r + 1}`}`, amount },
      (weight) => {
        const rule = store.instance.rules?.[r] as Rule;
        const weights = Object.fromEntries([...weightsOf(rule), [demand.id, weight] as const]);
        return changeRule(store.instance, r, { ...rule, weights } as Rule);
      },
    );
  const isHeld = heldPenalty(store.instance, demand) !== undefined;
  return [...(isHeld ? [usual] : [...holdings].slice(0, MOST_WEIGHTS).map(inRule)), outside];
}

function vertexForm(store: Store, editor: Editor, v: number): CardControl[] {
  const id = editor.graph.ids[v];
  const d = prizeDemand(store.instance, id);
  const demand = d < 0 ? undefined : store.instance.demands[d];
  const required = demand?.required;
  const rename = (name: string): unknown =>
    editor.edit(renameVertex(store.instance, id, name.trim()));
  const amount = demand && !required ? penaltyOf(store.instance, demand) : undefined;
  const { root, anotherRoot } = itemActions(editor, items({ vertices: [v] }));
  const placeholder = required ? "must" : "none";
  const prize = (penalty?: number): Transaction => setPrize(store.instance, v, penalty);
  return [
    { label: "Name", text: id, isName: true, use: rename },
    ...penaltyFields(
      editor,
      d,
      amountEntry(editor, { label: "Penalty", amount, placeholder }, prize, prize),
    ),
    root,
    ...(anotherRoot.disabled ? [] : [anotherRoot]),
  ];
}

function edgeForm(store: Store, editor: Editor, e: number): CardControl[] {
  const { cost } = store.instance.edges[e];
  const length = shortLength(editor.graph.costs[e]);
  const { required, forbidden } = itemActions(editor, items({ edges: [e] }));
  const price = (fixed?: number): Transaction => setEdgeCost(store.state.doc, [e], fixed);
  return [
    amountEntry(editor, { label: "Cost", amount: cost ?? length }, price, price),
    {
      label: "Fixed cost",
      icon: "pin",
      on: cost !== undefined,
      hint: "otherwise it follows the drawn length",
      run: () => editor.edit(price(cost === undefined ? length : undefined)),
    },
    required,
    forbidden,
  ];
}

function demandForm(store: Store, editor: Editor, d: number): CardControl[] {
  const { required, ...optional } = store.instance.demands[d];
  const toggled = required ? optional : { ...optional, required: true };
  const amount = required ? undefined : penaltyOf(store.instance, optional);
  const price = (penalty = 0): Transaction =>
    setPenalties(store.instance, items({ demands: [d] }), penalty);
  return [
    ...penaltyFields(
      editor,
      d,
      amountEntry(
        editor,
        { label: "Penalty", amount, placeholder: required ? "∞" : "0" },
        price,
        price,
      ),
    ),
    {
      label: "Required",
      icon: "lock",
      on: Boolean(required),
      run: () => editor.edit(changeDemand(store.instance, d, toggled)),
    },
  ];
}

function ruleForm(store: Store, editor: Editor, r: number): CardControl[] {
  const rule = store.instance.rules?.[r];
  if (!rule) return [];
  const { name, label, value, wholeFrom } = parameterOf(rule);
  const edit = (setting: unknown): Transaction =>
    changeRule(store.instance, r, { ...rule, [name]: setting });
  if (typeof value === "number")
    return [amountEntry(editor, { label, amount: value, wholeFrom }, edit)];
  const read = (text: string): unknown =>
    Array.isArray(value)
      ? text
          .trim()
          .split(/,?\s+/)
          .map((step) => readAmount(step))
      : text;
  const use = (text: string, gesture: string): unknown =>
    editor.edit({ ...edit(read(text)), gesture });
  return [{ label, text: [value].flat().join(" "), use }];
}

export const FORMS = {
  vertices: { name: "vertex", controlsOf: vertexForm },
  edges: { name: "edge", controlsOf: edgeForm },
  demands: { name: "demand", controlsOf: demandForm },
  rules: { name: "rule", controlsOf: ruleForm },
};

/** One amount for many items. It shows theirs, if they agree. */
function sharedField(
  editor: Editor,
  label: string,
  values: readonly (number | undefined)[],
  edit: (value: number) => Transaction,
): Entry[] {
  const agreed = values.every((value) => value === values[0]);
  const entry = {
    label,
    amount: agreed ? values[0] : undefined,
    placeholder: agreed ? "none" : "mixed",
  };
  return values.length > 0 ? [amountEntry(editor, entry, edit)] : [];
}

function ruleChoice(store: Store, editor: Editor, selection: Items): ActionGroup[] {
  const demands = selectedDemands(store.instance, selection).length;
  const kinds = RULE_KINDS.map((kind) => ({
    label: RULE_VIEWS[kind].gist,
    hint: RULE_VIEWS[kind].name,
    disabled: (namesVertices({ kind }) ? selection.vertices.length : demands) < 2,
    run: (): void => editor.makeRule(kind),
  }));
  return kinds.every(({ disabled }) => disabled)
    ? []
    : [{ heading: "Make a rule", actions: kinds }];
}

/** For a selection of several items. Without edges of its own, its cost is that of those between its vertices. */
export function groupForm(store: Store, editor: Editor, selection: Items): CardControl[] {
  const { instance } = store;
  const { ids, ends, costs } = editor.graph;
  const { required, forbidden, join, connect } = itemActions(editor, selection);
  const inside = new Set(selection.vertices);
  const between = (e: number): boolean => inside.has(ends[2 * e]) && inside.has(ends[2 * e + 1]);
  const enclosed = [...costs.keys()].filter(between);
  const edges = selection.edges.length > 0 || enclosed.length < 2 ? selection.edges : enclosed;
  const reaches = new Map(
    instance.demands.map((demand) => [
      "reach" in demand && demand.reach,
      penaltyOf(instance, demand),
    ]),
  );
  const penalties = [
    ...selection.vertices
      .filter((v) => !rootsOf(instance).includes(ids[v]))
      .map((v) => reaches.get(ids[v])),
    ...selection.demands.map((d) => penaltyOf(instance, instance.demands[d])),
  ];
  return [
    ...ruleChoice(store, editor, selection),
    ...sharedField(editor, "Penalty", penalties, (penalty) =>
      setPenalties(store.instance, selection, penalty),
    ),
    ...sharedField(
      editor,
      "Edge cost",
      edges.map((e) => instance.edges[e].cost ?? shortLength(costs[e])),
      (cost) => setEdgeCost(store.state.doc, edges, cost),
    ),
    ...(selection.edges.length > 0 ? [required, forbidden] : []),
    ...(selection.vertices.length > 1 ? [join, connect] : []),
  ];
}
