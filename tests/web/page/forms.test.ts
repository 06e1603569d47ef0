import { expect, test } from "vitest";
import { DEMAND_KINDS, RULE_KINDS } from "../../../wasm/instance/problem.ts";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { items } from "../../../web/figure/items.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { solve } from "../../../web/library/index.ts";
import { readAmount } from "../../../web/page/controls/amounts.ts";
import { deleteItems } from "../../../web/page/document/edits/delete.ts";
import { renameVertex } from "../../../web/page/document/edits/graph.ts";
import { Store } from "../../../web/page/document/store.ts";
import { Form } from "../../../web/page/rules/form.ts";
import { startDemand, startRule } from "../../../web/page/rules/starters.ts";

const TEXT = `edge a b 4 # dear
edge b c 8
near: connect a b penalty 9
flow: balance a=1 c=-1
curve near=2 formula sqrt(x)
`;

function open() {
  const store = new Store(() => new Promise(() => {}));
  const instance = readText(TEXT);
  store.open({ instance, text: { source: TEXT } });
  return { store, forms: { of: (list, index) => new Form(store, list, index, () => {}) } };
}

test("charges wait in the form until they add up, and then make one edit", () => {
  const { store, forms } = open();
  const form = forms.of("demands", 1);
  form.propose({ ...form.item, balance: { a: 3, c: -1 } });
  expect(form.problem("balance")).toBe("Its charges must add up to 0, but they add up to 2.");
  expect(store.state.history.undo).toEqual([]);
  form.propose({ ...form.item, balance: { a: 3, c: -3 } });
  expect(form.problem("balance")).toBeUndefined();
  expect(store.instance.demands[1].balance).toEqual({ a: 3, c: -3 });
  store.undo();
  expect(forms.of("demands", 1).item.balance).toEqual({ a: 1, c: -1 });
});

test("unfinished input outlasts edits of other items", () => {
  const { store, forms } = open();
  const [flow, rule] = [forms.of("demands", 1), forms.of("rules", 0)];
  rule.propose({ ...rule.item, formula: "sqrt(" });
  flow.propose({ ...flow.item, balance: { a: 3, c: -1 } });
  store.edit(renameVertex(store.instance, "b", "hub"));
  expect(forms.of("rules", 0).item.formula).toBe("sqrt(");
  store.edit(deleteItems(store.state.doc, { demands: [0] }));
  expect(forms.of("demands", 0).item.balance).toEqual({ a: 3, c: -1 });
});

test("the start of a refused formula does not stay in effect", () => {
  const { store, forms } = open();
  const rule = forms.of("rules", 0);
  for (const formula of ["3", "3*"]) rule.propose({ ...rule.item, formula }, "typing");
  expect([rule.item.formula, rule.saved.formula, store.state.history.undo]).toEqual([
    "3*",
    "sqrt(x)",
    [],
  ]);
});

test("a new demand or rule of every kind can be solved, whatever is selected", async () => {
  const { instance } = EXAMPLES.find(({ id }) => id === "pair-penalties");
  for (const vertices of [[], [6], [0, 1, 4]]) {
    const selection = items({ vertices });
    for (const edit of [
      ...DEMAND_KINDS.map((kind) => startDemand(instance, kind, selection)),
      ...RULE_KINDS.map((kind) => startRule(instance, kind, selection)),
    ]) {
      expect((await solve(edit.instance, { algorithm: "ssw" })).cost).toBeGreaterThan(0);
    }
  }
});

test.each([
  ["12,5", 12.5],
  [" 131713.9 ", 131713.9],
  ["0,125", 0.125],
  ["1234,567", 1234.567],
  ["1,500,000", 1.5e6],
  ["1,500.5", 1500.5],
  ["1 500", 1500],
  ["1\u202f500", 1500],
  ["1.500", 1.5],
  ["2e3", 2000],
  ["-0", 0],
])("%j is read as %d", (text, amount) => expect(readAmount(text)).toBe(amount));

test.each([
  ["1,500", "Type 1500 or 1.5"],
  ["1.500,5", "Type a number"],
  ["1,50,000", "Type a number"],
  ["-1", "0 or more"],
  ["12 5", "Type a number"],
  ["0x10", "Type a number"],
  ["1e999", "Type a number"],
  ["", "Type a number"],
])("%j is refused", (text, words) => expect(() => readAmount(text)).toThrow(words));
