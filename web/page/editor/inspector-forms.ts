// What the card beside the selection offers for each kind of item.
import {
  invalid,
  namesVertices,
  type Rule,
  RULE_KINDS,
  RULES,
} from "../../../wasm/instance/index.ts";
import { items, type Items } from "../../figure/items.ts";
import { parameterOf, RULE_VIEWS } from "../../figure/rule-kinds.ts";
import { readDecimal } from "../../formats/source.ts";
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
import { holdersOf, penaltyOf } from "../document/edits/weights.ts";
import type { Store } from "../document/store.ts";
import { withoutSubject } from "../rules/form.ts";
import { isolate } from "../rules/isolate.ts";
import { selectedDemands } from "../rules/starters.ts";
import { faultOf } from "../solving/solver.ts";
import type { Editor } from "./editor.ts";

export interface Entry {
  readonly label: string;
  readonly value: string | number | undefined;
  readonly placeholder?: string;
  /** Throws if the text will not do. */
  readonly edit: (text: string) => Transaction;
}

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

const WANTS_A_NUMBER = "Type a number, 0 or more, such as 12.5.";

/** Nothing for an empty field. "1,5" has a decimal comma, but "1,500" could mean two things. */
function readAmount(typed: string): number | undefined {
  const text = typed.trim().replace(/^(\d*),(\d{1,2})$/, "$1.$2");
  if (text === "") return undefined;
  const value = readDecimal(text);
  if (value >= 0 && value < Infinity) return value + 0;
  throw invalid(WANTS_A_NUMBER);
}

/** A drawn length, as it is shown and fixed. */
function shortLength(length: number): number {
  return Number(length < 1 ? length.toPrecision(3) : length.toFixed(2));
}

/** What rules hold for a demand, unless that is all of its penalty and so has a field already. */
function weightFields(store: Store, d: number): Entry[] {
  const { demands, rules = [] } = store.instance;
  const id = demands[d].id;
  if (holdersOf(store.instance).has(id)) return [];
  const fields = rules.flatMap((rule, r): Entry[] => {
    if (
      !RULE_VIEWS[rule.kind].weighsMoney ||
      !("weights" in rule) ||
      !Object.hasOwn(rule.weights, id)
    )
      return [];
    const edit = (text: string): Transaction =>
      changeRule(store.instance, r, {
        ...rule,
        weights: { ...rule.weights, [id]: readAmount(text) ?? 0 },
      });
    return [{ label: `Penalty in rule ${r + 1}`, value: rule.weights[id], edit }];
  });
  return fields.slice(0, MOST_WEIGHTS);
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
  return [
    { label: "Name", value: id, edit: (name) => renameVertex(store.instance, id, name.trim()) },
    {
      label: "Penalty",
      value: demand && !required ? penaltyOf(store.instance, demand) : undefined,
      placeholder: required ? "must" : "none",
      edit: (text) => setPrize(store.instance, v, readAmount(text)),
    },
    ...(d < 0 ? [] : weightFields(store, d)),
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
  return [
    {
      label: "Cost",
      value: cost ?? length,
      edit: (text) => setEdgeCost(store.state.doc, [e], readAmount(text)),
    },
    {
      label: "Fixed cost",
      icon: "pin",
      on: cost !== undefined,
      title: "A cost that is not fixed follows the drawn length",
      run: () =>
        editor.edit(setEdgeCost(store.state.doc, [e], cost === undefined ? length : undefined)),
    },
    pinSwitches(store, editor, [e]),
  ];
}

function demandForm(store: Store, editor: Editor, d: number): CardControl[] {
  const { required, ...optional } = store.instance.demands[d];
  const toggled = required ? optional : { ...optional, required: true };
  return [
    {
      label: "Penalty",
      value: required ? undefined : penaltyOf(store.instance, optional),
      placeholder: required ? "∞" : "0",
      edit: (text) => setPenalties(store.instance, items({ demands: [d] }), readAmount(text) ?? 0),
    },
    ...weightFields(store, d),
    {
      label: "Required",
      icon: "lock",
      on: Boolean(required),
      run: () => editor.edit(changeDemand(store.instance, d, toggled)),
    },
  ];
}

function ruleForm(store: Store, _: Editor, r: number): CardControl[] {
  const rule = store.instance.rules?.[r];
  if (!rule) return [];
  const { parameter, type } = RULES[rule.kind];
  const read = (text: string): unknown => {
    if (type === "formula") return text;
    return type === "steps" ? text.trim().split(/,?\s+/).map(readAmount) : (readAmount(text) ?? 0);
  };
  const edit = (text: string): Transaction => {
    const changed: Rule = { ...rule, [parameter]: read(text) };
    try {
      isolate(changed);
    } catch (error) {
      throw invalid(withoutSubject(faultOf(error).message));
    }
    return changeRule(store.instance, r, changed);
  };
  const value = parameterOf(rule);
  const label = parameter[0].toUpperCase() + parameter.slice(1);
  return [{ label, value: Array.isArray(value) ? value.join(" ") : value, edit }];
}

export const FORMS = {
  vertices: { name: "vertex", controlsOf: vertexForm },
  edges: { name: "edge", controlsOf: edgeForm },
  demands: { name: "demand", controlsOf: demandForm },
  rules: { name: "rule", controlsOf: ruleForm },
};

/** One amount for many items. It shows theirs, if they agree. */
function sharedField(
  label: string,
  values: readonly (number | undefined)[],
  set: (value: number) => Transaction,
): Entry[] {
  const agreed = values.every((value) => value === values[0]);
  const edit = (text: string): Transaction => {
    const value = readAmount(text);
    if (value === undefined) throw invalid(WANTS_A_NUMBER);
    return set(value);
  };
  const entry = {
    label,
    value: agreed ? values[0] : undefined,
    placeholder: agreed ? "none" : "mixed",
    edit,
  };
  return values.length > 0 ? [entry] : [];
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
    ...sharedField("Penalty", penalties, (penalty) =>
      setPenalties(store.instance, selection, penalty),
    ),
    ...sharedField(
      "Edge cost",
      edges.map((e) => shortLength(costs[e])),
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
