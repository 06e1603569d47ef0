import { expect, test } from "vitest";
import { checkInstance } from "../../../wasm/instance/number.ts";
import { demandVertices } from "../../../wasm/instance/references.ts";
import { items } from "../../../web/figure/items.ts";
import { parse } from "../../../web/formats/parse.ts";
import { deleteItems } from "../../../web/page/document/edits/delete.ts";
import {
  addVertex,
  joinInOrder,
  renameVertex,
  setEdgeCost,
  setRoots,
  setTitle,
} from "../../../web/page/document/edits/graph.ts";
import { addDemand } from "../../../web/page/document/edits/penalties.ts";
import { setPenalties } from "../../../web/page/document/edits/strokes.ts";
import { Store } from "../../../web/page/document/store.ts";
import { redoEdits } from "../../../web/page/import/redo-edits.ts";
import { startRule } from "../../../web/page/rules/starters.ts";

const ROADS =
  "from,to,km,toll\nExchange,Ashby,2,7\nAshby,Brook,1,8\nBrook,Crag,6,9\nAshby,Dale,3,5\n";
const VILLAGES = "name,revenue,homes\nAshby,60,1\nBrook,22,2\nCrag,6,3\nDale,35,4\n";
const read = async (options) =>
  (await parse(ROADS, { cost: "km", penalty: "revenue", with: [{ data: VILLAGES }], ...options }))
    .instance;

async function reread(options, ...edits) {
  const store = new Store(() => new Promise(() => {}));
  const first = await read({});
  store.open({ instance: first, sources: { files: [] } });
  for (const edit of edits) store.edit(edit(store.state.doc));
  return checkInstance(
    redoEdits(first, store.instance, store.state.doc.sinceRead, await read(options)),
  );
}

test("the root, names, costs, deletions and additions outlast another reading", async () => {
  const instance = await reread(
    { cost: "toll" },
    ({ instance }) => setRoots(instance, ["Exchange"]),
    ({ instance }) => setTitle(instance, "Mine"),
    ({ instance }) => renameVertex(instance, "Brook", "Beck"),
    ({ instance }) => renameVertex(instance, "Dale", "Brook"),
    (doc) => deleteItems(doc, { vertices: [3] }),
    (doc) => setEdgeCost(doc, [2], 99),
    (doc) => addVertex(doc, { x: 0, y: 0 }),
    (doc) => joinInOrder(doc, [2, 4]),
    ({ instance }) => addDemand(instance, { connect: ["a", "Beck"], penalty: 4 }),
  );
  expect(instance).toMatchObject({ title: "Mine", root: "Exchange" });
  expect(instance.edges.map(({ source, target, cost }) => [source, target, cost])).toEqual([
    ["Exchange", "Ashby", 7],
    ["Ashby", "Beck", 8],
    ["Ashby", "Brook", 99],
    ["Beck", "a", undefined],
  ]);
  expect(instance.demands.map((demand) => [demandVertices(demand).join(), demand.penalty])).toEqual(
    [
      ["Ashby", 60],
      ["Beck", 22],
      ["Brook", 35],
      ["a,Beck", 4],
    ],
  );
});

test("a penalty under the user's cap follows the new reading, unless the user has set it", async () => {
  const { demands, rules } = await reread(
    { penalty: "homes" },
    ({ instance }) => startRule(instance, "capped", items({ demands: [0, 1] })),
    ({ instance }) => setPenalties(instance, items({ demands: [1, 2] }), 50),
  );
  expect(Object.values(rules[0].weights)).toEqual([1, 50]);
  expect(demands.map(({ penalty }) => penalty)).toEqual([undefined, undefined, 50, 4]);
});
