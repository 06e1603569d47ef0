import { expect, test } from "vitest";
import { VALLEY } from "../../../web/examples/valley.ts";
import { asDrawn, drawnGraph } from "../../../web/figure/layout/drawing.ts";
import { SavedDocuments } from "../../../web/page/autosave/saved-documents.ts";
import { addVertex } from "../../../web/page/document/edits/graph.ts";
import { Store } from "../../../web/page/document/store.ts";
import { keepTyped, readTyped, shownText } from "../../../web/page/text/typing.ts";

function shelf(records = new Map<string, string>()) {
  return {
    getItem: (key) => records.get(key) ?? null,
    setItem: (key, value) => void records.set(key, value),
    removeItem: (key) => void records.delete(key),
    key: (i) => [...records.keys()][i],
    get length() {
      return records.size;
    },
  };
}

const stored = (record: string) =>
  new SavedDocuments(() => shelf(new Map([["prize-forest:drawing:7", record]]))).list();

// Browsers hold records like this one. It must never be changed.
const FROZEN = `{"version":1,"savedAt":1700000000000,"instance":{"version":1,"edges":[{"source":"a","target":"b","cost":4}],"demands":[{"id":"d1","connect":["a","b"],"penalty":9}]},"name":"ab.txt","text":{"source":"edge a b 4 # mine\\nconnect a b penalty 9","state":"current"}}`;

test("a record of version 1 is read, and written the same", () => {
  const [{ id, savedAt, doc }] = stored(FROZEN);
  expect([id, savedAt, doc.name]).toEqual(["7", 1700000000000, "ab.txt"]);
  expect(doc.instance.edges).toEqual([{ source: "a", target: "b", cost: 4 }]);
  expect(doc.text.instance).toBe(doc.instance);
  const records = new Map();
  new SavedDocuments(() => shelf(records)).save(undefined, doc, savedAt);
  expect([...records.values()]).toEqual([FROZEN]);
});

test.each([
  ["cut short", FROZEN.slice(0, 90)],
  ["of a later version", FROZEN.replace('"version":1', '"version":2')],
  ["with a broken edge", FROZEN.replace('"cost":4', '"cost":"x"')],
  ["with a broken demand", FROZEN.replace('["a","b"]', "5")],
  ["without a time", FROZEN.replace("1700000000000", '"soon"')],
  ["that is null", "null"],
])("a record %s is listed as unreadable", (_, record) => {
  expect(stored(record)).toEqual([{ id: "7", savedAt: 0 }]);
});

test.each([
  ["broken text", { instance: VALLEY, text: { source: "edge a", basis: VALLEY } }],
  [
    "text left behind",
    { instance: VALLEY, text: { source: "# x", instance: { ...VALLEY, title: "Old" } } },
  ],
  [
    "a rule that breaks an axiom",
    { instance: { ...VALLEY, rules: [{ kind: "tiered", demands: ["Elm"], steps: [1, 2] }] } },
  ],
])("work with %s comes back as it was", (_, doc) => {
  const shared = shelf();
  const documents = new SavedDocuments(() => shared);
  expect(documents.take(documents.save(undefined, doc, 1)).doc).toEqual(doc);
});

test("a tab never writes over what another has saved since", () => {
  const shared = shelf();
  const [one, two] = [new SavedDocuments(() => shared), new SavedDocuments(() => shared)];
  const titled = (title) => ({ instance: { ...VALLEY, title } });
  const id = one.save(undefined, titled("Start"), 1);
  two.take(id);
  expect(two.save(id, titled("Two"), 2)).toBe(id);
  expect(one.save(id, titled("One"), 3)).not.toBe(id);
  expect(one.list().map(({ doc }) => doc.instance.title)).toEqual(["One", "Two"]);
});

function storeWith(doc, ...texts: string[]) {
  const store = new Store(() => new Promise(() => undefined));
  store.open(doc);
  for (const text of texts) {
    keepTyped(store, text);
    readTyped(store);
  }
  return store;
}

function reloaded(store: Store) {
  const shared = shelf();
  const documents = new SavedDocuments(() => shared);
  return storeWith(documents.take(documents.save(undefined, store.state.doc, 1)).doc);
}

test("what was drawn while the text was broken is in the text after a reload", () => {
  const store = storeWith({ instance: VALLEY }, "edge a b 4", "edge a b 4\nedge b");
  store.edit(addVertex(store.state.doc, { x: 5, y: 5 }));
  const text = shownText(reloaded(store).state);
  expect(text).toContain("vertex c at 5 5");
  expect(text).toContain("# edge b");
});

test("a graph typed line by line keeps its layout in a reload and in a link", () => {
  const lines = ["a b 4", "b c 3", "c d 5", "d a 2", "d e 6", "e b 4"].map(
    (ends) => `edge ${ends}`,
  );
  const texts = lines.map((_, i) => lines.slice(0, i + 1).join("\n"));
  const store = storeWith({ instance: VALLEY }, ...texts);
  const places = (drawing) => [...drawnGraph(drawing).x, ...drawnGraph(drawing).y];
  const shown = places(store.state.doc);
  const afresh = { instance: store.instance };
  expect(places(afresh)).not.toEqual(shown);
  expect(asDrawn(afresh)).toBe(store.instance);
  expect(places({ instance: structuredClone(asDrawn(store.state.doc)) })).toEqual(shown);
  expect(places(reloaded(reloaded(store)).state.doc)).toEqual(shown);
});
