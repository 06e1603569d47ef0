// What the card beside the selection offers for each kind of item.
import { invalid } from "../../../wasm/src/entries/instance.ts";
import { readDecimal } from "../../../wasm/src/entries/text.ts";
import type { Transaction } from "../../state/document.ts";
import { joinInOrder, renameVertex, setEdgeCost } from "../../state/edits/graph.ts";
import { changeDemand } from "../../state/edits/penalties.ts";
import { prizeDemand, setPrize } from "../../state/edits/strokes.ts";
import type { Store } from "../../state/store.ts";
import type { IconName } from "../icons.ts";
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

export type CardControl = Entry | Command;

/** Nothing for an empty field. "1,5" has a decimal comma, but "1,500" could mean two things. */
function readAmount(typed: string): number | undefined {
  const text = typed.trim().replace(/^(\d*),(\d{1,2})$/, "$1.$2");
  if (text === "") return undefined;
  const value = readDecimal(text);
  if (value >= 0 && value < Infinity) return value + 0;
  throw invalid("Type a number, 0 or more, such as 12.5.");
}

/** A drawn length, as it is shown and pinned. */
function shortLength(length: number): number {
  return Number(length < 1 ? length.toPrecision(3) : length.toFixed(2));
}

function vertexForm(store: Store, editor: Editor, v: number): CardControl[] {
  const id = editor.graph.ids[v];
  const d = prizeDemand(store.instance, id);
  const { penalty, required } = d < 0 ? {} : store.instance.demands[d];
  return [
    { label: "Name", value: id, edit: (name) => renameVertex(store.instance, id, name.trim()) },
    {
      label: "Prize",
      value: required ? undefined : penalty,
      placeholder: required ? "must" : "none",
      edit: (text) => setPrize(store.instance, v, readAmount(text)),
    },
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
      edit: (text) => setEdgeCost(store.state.doc, e, readAmount(text)),
    },
    {
      label: "Pinned",
      icon: "pin",
      on: cost !== undefined,
      title: "A cost that is not pinned follows the drawn length",
      run: () =>
        editor.edit(setEdgeCost(store.state.doc, e, cost === undefined ? length : undefined)),
    },
  ];
}

function demandForm(store: Store, editor: Editor, d: number): CardControl[] {
  const { required, ...optional } = store.instance.demands[d];
  const toggled = required ? optional : { ...optional, required: true };
  return [
    {
      label: "Penalty",
      value: required ? undefined : optional.penalty,
      placeholder: required ? "∞" : "0",
      edit: (text) =>
        changeDemand(store.instance, d, { ...optional, penalty: readAmount(text) ?? 0 }),
    },
    {
      label: "Required",
      icon: "lock",
      on: Boolean(required),
      run: () => editor.edit(changeDemand(store.instance, d, toggled)),
    },
  ];
}

export const FORMS = {
  vertices: { name: "vertex", controlsOf: vertexForm },
  edges: { name: "edge", controlsOf: edgeForm },
  demands: { name: "demand", controlsOf: demandForm },
};

/** For a selection of several items, with these vertices among them. */
export function groupForm(
  store: Store,
  editor: Editor,
  vertices: readonly number[],
): CardControl[] {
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
