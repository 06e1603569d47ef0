import { expect, test } from "vitest";
import { VALLEY } from "../../../web/examples/valley.ts";
import { asDrawn, drawnGraph } from "../../../web/figure/layout/drawing.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { setEdgeCost } from "../../../web/page/document/edits/graph.ts";
import { Store } from "../../../web/page/document/store.ts";
import { shownText, typeText } from "../../../web/page/text/typing.ts";

function storeWith(doc) {
  const store = new Store(() => new Promise(() => {}));
  store.open(doc);
  const type = (change, first?) =>
    store.edit(typeText(store.state.doc, change(shownText(store.state.doc)), first));
  return { store, type };
}

const TEXT = "edge a b 4 # dear\nedge b c 8\nconnect a b penalty 9\n";
const typed = () => storeWith({ instance: readText(TEXT), text: { source: TEXT } });

test("a comment keeps the instance, and a run of typing undoes as one", () => {
  const { store, type } = typed();
  const { instance } = store;
  type((text) => `# note\n${text}`);
  expect(store.instance).toBe(instance);
  type((text) => `${text}edge c d 1`);
  expect(store.instance.edges).toHaveLength(3);
  store.undo();
  expect(shownText(store.state.doc)).toBe(TEXT);
});

test("while the text has a mistake, no edit in the drawing can undo what was typed", () => {
  const { store, type } = typed();
  const broken = "edge a b 4 # dear\nedge b d 1\nconnect a nowhere\n";
  type(() => broken);
  expect(store.edit(setEdgeCost(store.state.doc, [0], 5))).toBe(false);
  expect(store.state.notice.lines[0]).toContain("the text has a mistake");
  expect(store.state.doc.text).toEqual({
    source: broken,
    mistake: expect.stringContaining("Line 3"),
  });
  type((text) => text.replace("nowhere", "d"));
  store.edit(setEdgeCost(store.state.doc, [0], 5));
  expect(shownText(store.state.doc)).toBe("edge a b 5 # dear\nedge b d 1\nconnect a d\n");
});

const MAP = {
  version: 1,
  vertices: ["Ashby", "Brook", "Crag"].map((id, x) => ({
    id,
    x,
    y: 0,
    key: x,
    data: { homes: 10 * x },
  })),
  edges: [
    { source: "Ashby", target: "Brook", cost: 1, data: { surface: "tarmac" } },
    { source: "Ashby", target: "Brook", cost: 2, data: { surface: "gravel" } },
    { source: "Brook", target: "Crag", cost: 3, data: { surface: "track" } },
  ],
  demands: [{ id: "d1", connect: ["Ashby", "Crag"], penalty: 1, data: { mode: "bus" } }],
};
const surfaces = ({ instance }) => instance.edges.map(({ data }) => data?.surface);

test("columns stay with their items as lines are changed, deleted and moved", () => {
  const { store, type } = storeWith({ instance: MAP });
  type((text) => text.replace("edge Ashby Brook 1\n", ""));
  expect(surfaces(store)).toEqual(["gravel", "track"]);
  type((text) => text.replace("Crag 3", "Crag 4").replace("penalty 1", "penalty 2"));
  type((text) => `${text}edge Ashby Brook 1\nedge Ashby Crag 1\n`, MAP);
  expect(surfaces(store)).toEqual(["gravel", "track", "tarmac", undefined]);
  expect(store.instance.demands[0].data).toEqual({ mode: "bus" });
});

test("a vertex that is renamed one line at a time keeps its columns, and so do its edges", () => {
  const { store, type } = storeWith({ instance: MAP });
  for (let line = 0; line < 4; line++) type((text) => text.replace("Brook", "Beck"), MAP);
  expect(store.instance.vertices[1]).toEqual({ ...MAP.vertices[1], id: "Beck" });
  expect([store.instance.vertices.length, surfaces(store)]).toEqual([
    3,
    ["tarmac", "gravel", "track"],
  ]);
});

test("another network that is pasted over all of the text inherits nothing", () => {
  const { store, type } = storeWith({ instance: MAP });
  type(() => "edge p q 1\nedge p q 2\nedge q r 3");
  expect(JSON.stringify(store.instance)).not.toMatch(/data|key/);
});

test("a graph typed line by line keeps its layout in a link", () => {
  const { store, type } = storeWith({ instance: VALLEY });
  const lines = ["a b 4", "b c 3", "c d 5", "d a 2", "d e 6", "e b 4"].map(
    (ends) => `edge ${ends}`,
  );
  lines.forEach((_, i) => type(() => lines.slice(0, i + 1).join("\n")));
  const places = (drawing) => [...drawnGraph(drawing).x, ...drawnGraph(drawing).y];
  const afresh = { instance: store.instance };
  expect(places(afresh)).not.toEqual(places(store.state.doc));
  expect(asDrawn(afresh)).toBe(store.instance);
  expect(places({ instance: structuredClone(asDrawn(store.state.doc)) })).toEqual(
    places(store.state.doc),
  );
});
