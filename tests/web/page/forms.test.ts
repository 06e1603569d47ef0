import { expect, test } from "vitest";
import { DEMAND_KINDS, RULE_KINDS } from "../../../wasm/instance/problem.ts";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { items } from "../../../web/figure/items.ts";
import { amountWithin } from "../../../web/figure/words.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { solve } from "../../../web/library/index.ts";
import { deleteItems } from "../../../web/page/document/edits/delete.ts";
import { renameVertex, setEdgeCost } from "../../../web/page/document/edits/graph.ts";
import { Store } from "../../../web/page/document/store.ts";
import { Forms } from "../../../web/page/rules/form.ts";
import { startDemand, startRule } from "../../../web/page/rules/starters.ts";
import { keepTyped, readTyped, shownText } from "../../../web/page/text/typing.ts";

const TEXT = `edge a b 4 # dear
edge b c 8
near: connect a b penalty 9
flow: balance a=1 c=-1
curve near=2 formula sqrt(x)
`;

function open() {
  const store = new Store(() => new Promise(() => {}));
  const instance = readText(TEXT);
  store.open({ instance, text: { source: TEXT, instance } });
  return { store, forms: new Forms(store, () => {}) };
}

test("charges wait in the form until they add up, and then make one edit", () => {
  const { store, forms } = open();
  const form = forms.of("demands", 1);
  form.propose({ ...form.item, balance: { a: 3, c: -1 } });
  expect(form.problem("balance")).toBe("Its charges must add up to 0, but they add up to 2.");
  expect(store.state.history.undo).toEqual([]);
  form.propose({ ...form.item, balance: { a: 3, c: -3 } });
  expect(form.unfinished).toBe(false);
  expect(store.instance.demands[1].balance).toEqual({ a: 3, c: -3 });
  store.undo();
  expect(forms.of("demands", 1).item.balance).toEqual({ a: 1, c: -1 });
});

test("unfinished input outlasts edits that copy its item or move it up the list", () => {
  const { store, forms } = open();
  const [flow, rule] = [forms.of("demands", 1), forms.of("rules", 0)];
  rule.propose({ ...rule.item, formula: "sqrt(" });
  flow.type(["penalty"], { text: "1e", problem: "Not a number" });
  store.edit(renameVertex(store.instance, "b", "hub"));
  expect(forms.of("rules", 0).item.formula).toBe("sqrt(");
  expect(forms.of("demands", 1)).toBe(flow);
  store.edit(deleteItems(store.state.doc, { demands: [0] }));
  expect(forms.of("demands", 0).typedAt(["penalty"]).text).toBe("1e");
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

test("a keystroke and its reading undo as one, and a comment keeps the instance", () => {
  const { store } = open();
  const { instance } = store;
  keepTyped(store, `# note\n${TEXT}`);
  expect(readTyped(store)).toBeUndefined();
  expect(store.instance).toBe(instance);
  keepTyped(store, `${TEXT}edge c d 1`);
  readTyped(store);
  expect(store.instance.edges).toHaveLength(3);
  store.undo();
  expect(shownText(store.state)).toBe(TEXT);
});

test("drawing over a broken text makes comments of just the lines that were never read", () => {
  const { store } = open();
  const broken = `${TEXT}edge c d 1\nconnect a nowhere\nedg\n`;
  keepTyped(store, broken);
  expect(readTyped(store).place).toMatchObject({ line: 8, column: 1 });
  expect(shownText(store.state)).toBe(broken);
  store.edit(setEdgeCost(store.state.doc, [0], 5));
  store.edit(setEdgeCost(store.state.doc, [0], 6));
  expect(readTyped(store)).toBeUndefined();
  expect(shownText(store.state)).toBe(
    `${TEXT.replace("b 4", "b 6")}# edge c d 1\n# connect a nowhere\n# edg\n`,
  );
  store.undo();
  store.undo();
  expect(shownText(store.state)).toBe(broken);
});

test("undo passes a text that was kept in one step and read in the next", () => {
  const { store } = open();
  keepTyped(store, `${TEXT}edge c d 1`);
  store.endGesture();
  readTyped(store);
  for (let step = 0; step < 2; step++) {
    store.undo();
    readTyped(store);
  }
  expect(shownText(store.state)).toBe(TEXT);
});

test.each([
  [123456, "123456"],
  [1234567, "1.23e6"],
  [-1234567, "-1.2e6"],
  [Math.PI, "3.1416"],
  [0.000012345, "1.2e-5"],
  [1e-300, "1e-300"],
])("%d fits a field of six characters as %s", (value, text) => {
  expect(amountWithin(value, 6)).toBe(text);
});
