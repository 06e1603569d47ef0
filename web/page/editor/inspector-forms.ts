// What the card beside the selection offers for each kind of item.
import { namesVertices, type Rule, RULE_KINDS } from "../../../wasm/instance/index.ts";
import { items, type Items } from "../../figure/items.ts";
import { parameterOf, RULE_VIEWS, weightsOf } from "../../figure/rule-kinds.ts";
import { readAmount } from "../controls/amounts.ts";
import type { AmountEntry, Entry } from "../controls/field.ts";
import type { IconName } from "../controls/icons.ts";
import type { MenuItem } from "../controls/menu.ts";
import type { Transaction } from "../document/document.ts";
import {
  joinInOrder,
  type Pin,
  pinEdges,
  renameVertex,
  setEdgeCost,
} from "../document/edits/graph.ts";
import { changeDemand, changeRule } from "../document/edits/penalties.ts";
import { prizeDemand, setPenalties, setPrize } from "../document/edits/strokes.ts";
import { heldPenalty, holdingsOf, penaltyOf } from "../document/edits/weights.ts";
import type { Store } from "../document/store.ts";
import { selectedDemands } from "../rules/starters.ts";
import type { Editor } from "./editor.ts";

export interface Command {
  readonly label: string;
  readonly icon: IconName;
  readonly run: () => void;
  /** For a switch. */
  readonly on?: boolean;
  readonly title?: string;
}

export interface Choice {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

/** Switches of which at most one is on. They stay on one line. */
export interface Alternatives {
  readonly switches: readonly Command[];
}

export type CardControl = Entry | Command | Choice | Alternatives;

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

/** What rules hold for a demand, unless that is all of its penalty and so has a field already. */
function weightFields(store: Store, editor: Editor, d: number): Entry[] {
  const demand = store.instance.demands[d];
  if (heldPenalty(store.instance, demand) !== undefined) return [];
  const holdings = [...(holdingsOf(store.instance).get(demand.id) ?? [])];
  return holdings.slice(0, MOST_WEIGHTS).map(([r, amount]) =>
    amountEntry(editor, { label: `Penalty in rule ${r + 1}`, amount }, (weight) => {
      const rule = store.instance.rules?.[r] as Rule;
      const weights = Object.fromEntries([...weightsOf(rule), [demand.id, weight] as const]);
      return changeRule(store.instance, r, { ...rule, weights } as Rule);
    }),
  );
}

function pinSwitches(store: Store, editor: Editor, edges: readonly number[]): Alternatives {
  const pinSwitch = (pin: Pin, label: string, icon: IconName, title: string): Command => {
    const on = edges.every((e) => store.instance.edges[e][pin]);
    return {
      label,
      icon,
      title,
      on,
      run: () => editor.edit(pinEdges(store.instance, edges, on ? undefined : pin)),
    };
  };
  return {
    switches: [
      pinSwitch("required", "Required", "lock", "Built and paid for, whatever it serves"),
      pinSwitch("forbidden", "Forbidden", "barred", "Never built"),
    ],
  };
}

function vertexForm(store: Store, editor: Editor, v: number): CardControl[] {
  const id = editor.graph.ids[v];
  const d = prizeDemand(store.instance, id);
  const demand = d < 0 ? undefined : store.instance.demands[d];
  const required = demand?.required;
  const rename = (name: string): unknown =>
    editor.edit(renameVertex(store.instance, id, name.trim()));
  const amount = demand && !required ? penaltyOf(store.instance, demand) : undefined;
  const prize = (penalty?: number): Transaction => setPrize(store.instance, v, penalty);
  return [
    { label: "Name", text: id, isName: true, use: rename },
    amountEntry(
      editor,
      { label: "Penalty", amount, placeholder: required ? "must" : "none" },
      prize,
      prize,
    ),
    ...(d < 0 ? [] : weightFields(store, editor, d)),
    {
      label: "Root",
      icon: "root",
      on: store.instance.root === id,
      run: () => editor.toggleRoot(v),
    },
  ];
}

function edgeForm(store: Store, editor: Editor, e: number): CardControl[] {
  const { cost } = store.instance.edges[e];
  const length = shortLength(editor.graph.costs[e]);
  const price = (fixed?: number): Transaction => setEdgeCost(store.state.doc, [e], fixed);
  return [
    amountEntry(editor, { label: "Cost", amount: cost ?? length }, price, price),
    {
      label: "Fixed cost",
      icon: "pin",
      on: cost !== undefined,
      title: "A cost that is not fixed follows the drawn length",
      run: () => editor.edit(price(cost === undefined ? length : undefined)),
    },
    pinSwitches(store, editor, [e]),
  ];
}

function demandForm(store: Store, editor: Editor, d: number): CardControl[] {
  const { required, ...optional } = store.instance.demands[d];
  const toggled = required ? optional : { ...optional, required: true };
  const amount = required ? undefined : penaltyOf(store.instance, optional);
  const price = (penalty = 0): Transaction =>
    setPenalties(store.instance, items({ demands: [d] }), penalty);
  return [
    amountEntry(
      editor,
      { label: "Penalty", amount, placeholder: required ? "∞" : "0" },
      price,
      price,
    ),
    ...weightFields(store, editor, d),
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

function ruleChoice(store: Store, editor: Editor, selection: Items): Choice[] {
  const demands = selectedDemands(store.instance, selection).length;
  const kinds = RULE_KINDS.map((kind) => ({
    label: RULE_VIEWS[kind].gist,
    hint: RULE_VIEWS[kind].name,
    disabled: (namesVertices({ kind }) ? selection.vertices.length : demands) < 2,
    run: (): void => editor.makeRule(kind),
  }));
  return kinds.every(({ disabled }) => disabled) ? [] : [{ label: "Make a rule", items: kinds }];
}

/** For a selection of several items. Without edges of its own, its cost is that of those between its vertices. */
export function groupForm(store: Store, editor: Editor, selection: Items): CardControl[] {
  const { instance } = store;
  const { ids, ends, costs } = editor.graph;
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
    ...selection.vertices.filter((v) => ids[v] !== instance.root).map((v) => reaches.get(ids[v])),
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
    ...(selection.edges.length > 0 ? [pinSwitches(store, editor, edges)] : []),
    ...joiningCommands(store, editor, selection.vertices),
  ];
}

function joiningCommands(store: Store, editor: Editor, vertices: readonly number[]): Command[] {
  if (vertices.length < 2) return [];
  return [
    {
      label: "Join",
      icon: "draw",
      title: "Join each to the next with an edge",
      run: () => editor.edit(joinInOrder(store.state.doc, vertices)),
    },
    {
      label: "Demand",
      icon: "demand",
      title: "Demand that all be connected",
      run: () => editor.connect(vertices),
    },
  ];
}
