// Where a file could be read in several ways, it is refused, and the options that it offers settle it.
import { expect, test } from "vitest";
import { parse } from "../../../web/formats/parse.ts";
import { edgesOf, refusal } from "./support.ts";

const toOptions = (remedy: string) =>
  Object.fromEntries(
    [...remedy.matchAll(/--(\w+) "?(.*?)"?(?= --|$)/g)].map((match) => match.slice(1)),
  );

// prettier-ignore
test.each([
  ["from,to,confidence\na,b,0.9", "--cost confidence", "a-b 0.9"],
  ["from,to,capacity\na,b,40", "--cost 1", "a-b 1"],
  ["from,to,value\na,b,40", "--cost value", "a-b 40"],
  ["from,to,length,build_cost\na,b,2,7", "--cost build_cost", "a-b 7"],
  ["from,to,distance,price\na,b,2,7", "--cost price", "a-b 7"],
  ["from,to,cost per km\na,b,7", '--cost "cost per km"', "a-b 7"],
  ['{"nodes": [], "links": [{"source": 1, "target": 2, "score": 3}]}', "--cost score", "1-2 3"],
  ["Linie,Jahr,hier,dort,Kosten\nL1,2001,a,b,4", "--source Linie --target hier", "L1-a 4"],
  ["plant,shop,cost\np,a,1", "--source plant --target shop", "p-a 1"],
  ["0,a,b,4\n1,b,c,5\n2,c,a,6", "--source 2 --target 3", "a-b 4, b-c 5, c-a 6"],
  ["a,b,4,100\nb,c,5,200", "--cost 3", "a-b 4, b-c 5"],
  ["origin,2,3,4\n1,4,,\n5,,,7", "--layout matrix", "1-2 4, 5-4 7"],
  ["0,1,2\n1,2,5\n2,3,6", "--layout header", "1-2 5, 2-3 6"],
  ["0,1,2\n1,2,5", "--layout no-header", "0-1 2, 1-2 5"],
  ['{"multigraph": false, "nodes": [{"id": 2}, {"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]}', "--ends places", "2-1 1, 1-0 1"],
])("%j is settled by %s", async (text, remedy, edges) => {
  expect((await refusal(() => parse(text))).place.remedies).toContain(remedy);
  expect(edgesOf(await parse(text, toOptions(remedy))).join(", ")).toBe(edges);
});

test.each([
  "Name,Email,Phone\nAnn,ann@example.org,5550101\nBo,bo@example.org,5550102",
  "Ann,Lee\nBo,Lee\nCy,Moss\nDee,Nash",
  "Ann Lee\nBo Moss\nCy Nash",
  "Date,Payee,Amount\n2026-01-02,Grocer,12.50\n2026-01-02,Baker,3.20\n2026-01-05,Grocer,8.00",
  "2026-01-02;Grocer;12,50\n2026-01-02;Baker;3,20\n2026-01-05;Grocer;8,00",
  "Date,From,To,Amount\n2026-01-02,Current,Savings,100",
  "item,shop,price\nMilk,Grocer,1.2\nBread,Grocer,2",
  "source,target,cost\n",
  "graph { a; b }",
  '{"type": "FeatureCollection", "features": []}',
])("%j is no network", async (text) => {
  expect((await refusal(() => parse(text))).message).toMatch(/no edges|Name the cost/);
});

// prettier-ignore
test.each([
  ["from,to,length,laid\na,b,4,yes\nb,c,5,\nc,d,6,no", "length * (1 - laid)", "a-b 0, b-c 5, c-d 6"],
  ["from,to,Länge (m),rate\na,b,4,2.5", "'Länge (m)' * RATE + 1", "a-b 11"],
  ["from;to;km;rate\na;b;1,5;2.000", "km*rate", "a-b 3000"],
  ["from,to,score\na,b,0.5", "score*score", "a-b 0.25"],
  ['{"nodes": [{"id": 1, "x": 0, "y": 0}, {"id": 2, "x": 3, "y": 4}], "links": [{"source": 1, "target": 2, "rate": 2}]}', "rate*length", "1-2 10"],
])("in %j, the cost may be %s", async (text, cost, edges) => {
  expect(edgesOf(await parse(text, { cost })).join(", ")).toBe(edges);
});

test.each([
  ["from,to,cost\na,b,1,5\nb,c,2,5", {}, "more than 3 cells"],
  ["from,to,cost,note\na,b,1,5,x", {}, "more than 4 cells"],
  ["from,to,cost\na,#N/A,1", {}, "spreadsheet's error"],
  ["from,to,cost\na,b,01-May", {}, "is a date"],
  ["from,to,km,rate\na,b,2,", { cost: "km*rate" }, 'Line 2: the cost needs "rate"'],
  ["from,to,km\na,b,1", { cost: "-km" }, "its formula gives -1"],
  ["from,to\na,b", { cost: "2*length" }, "no positions"],
])("%j with %j is refused", async (text, options, mention) => {
  expect((await refusal(() => parse(text, options))).message).toContain(mention);
});
