import { expect, test } from "vitest";
import { parse } from "../../../web/library/index.ts";
import {
  draftOf,
  propose,
  withKind,
  withOptions,
  withRole,
} from "../../../web/page/import/draft.ts";

const files = (...texts: string[]) =>
  texts.map((text, i) => ({ data: text, options: { name: `file${i + 1}` } }));
const openNetwork = async (text: string) => (await parse(text)).instance;
const sizes = ({ parsed, fault }) =>
  fault?.message ?? [parsed.instance.edges.length, parsed.instance.demands.length];

const PATH = "edge a b 1\nedge b c 2\nedge c d 3";

// prettier-ignore
test.each([
  ["prizes", ["name,prize\na,3"], [3, 1], true],
  ["trips", ["origin,destination,demand\na,c,3"], [3, 1], true],
  ["statements", ["connect a d required"], [3, 1], true],
  ["more edges", ["from,to,km\nd,e,1"], [4, 0], false],
  ["a new version of the network", ["from,to,km\na,b,1\nb,c,1\nc,d,1"], [3, 0], false],
  ["a table of another network", ["from,to,weight\np,q,1"], [1, 0], true],
  ["a network with other names", ["p q 1\nq r 2"], [2, 0], true],
  ["a whole instance without edges", ["vertex a 0 0"], [0, 0], true],
  ["edges or pairs", ["a c 1\nb d 2"], [3, 2], false],
  ["pairs before their network", ["p r", "p q 1\nq r 2"], [2, 1], true],
  ["two networks", ["edge a b 1", "edge b c 1"], [2, 0], false],
  ["prizes for another network", ["name,prize\nq,3"], expect.stringContaining("none of its names"), true],
  ["a network with a fault", ["edge a b 1\nconnect a c required"], expect.stringContaining('no vertex "c"'), true],
])("dropped onto a network: %s", async (_, texts, expected, sure) => {
  const { draft, isSure } = await propose(files(...texts), await openNetwork(PATH));
  expect([sizes(draft), isSure]).toEqual([expected, sure]);
});

test("a role moves to the column that is given it, and outlasts a further file", async () => {
  const draft = await draftOf({ files: files("from,to,cost,toll\na,b,1,7") });
  const [[table, plan]] = draft.plans;
  const choices = withRole(draft, table, plan, table.columns[3], "cost");
  const { parsed } = await draftOf(structuredClone({ files: [...choices.files, ...files("a,5")] }));
  expect(parsed.instance).toMatchObject({ edges: [{ cost: 7 }], demands: [{ penalty: 5 }] });
});

test("every kind and every role of every column gives an instance or a reason", async () => {
  const first = await draftOf({ files: files("a b 1\nb c 2", "name,other,score\na,b,3") });
  const roles =
    "source target cost reverseCost mustBuild vertex label x y root penalty required".split(" ");
  for (const [table, guess] of first.plans) {
    for (const kind of ["edges", "pairs", "vertices", "terminals", "unused"] as const) {
      const draft = await draftOf(withKind(first, table, guess, kind));
      for (const column of table.columns) {
        for (const role of [...roles, undefined]) {
          const { fault } = await draftOf(
            withRole(draft, table, draft.plans.get(table), column, role),
          );
          expect(fault?.code ?? fault?.message ?? "invalid").toBe("invalid");
        }
      }
    }
  }
});

test("a file that could not be read can be read another way", async () => {
  const draft = await draftOf({ files: [{ data: "a,b,1", options: { format: "json" } }] });
  expect(draft.loaded).toEqual([undefined]);
  expect(sizes(await draftOf(withOptions(draft, draft.files[0], { format: "csv" })))).toEqual([
    1, 0,
  ]);
});
