// Releases wrote these samples, and users keep their like for good. Never write them anew.
import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import type { Task } from "../../web/course/embed/settings.ts";
import { Session } from "../../web/course/homework/session.ts";
import { lockOf, markCodes, writeMarks } from "../../web/course/homework/hand-in.ts";
import { homeworkOf } from "../../web/course/homework/homework.ts";
import { readLink } from "../../web/formats/link/index.ts";
import { stepsOf } from "../../web/figure/steps/steps.ts";
import { parse, solve } from "../../web/library/index.ts";
import { readDraft, shareDraft } from "../../web/page/share/course/draft.ts";

const bytesOf = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const partOf = (name: string, pattern: RegExp) => pattern.exec(bytesOf(name).toString())?.[1] ?? "";

/** It has every kind of demand and rule. */
const WHOLE: unknown = JSON.parse(bytesOf("whole.json").toString());

test.each([
  ["JSON", bytesOf("whole.json"), undefined],
  ["text", bytesOf("whole.txt"), undefined],
  ["element", partOf("element.html", /<pre>(.*)<\/pre>/s).replaceAll("&amp;", "&"), undefined],
  ["link", bytesOf("link.txt"), { mode: "play", step: "3", algorithm: "recursive", theme: "dark" }],
  [
    "iframe",
    partOf("iframe.html", /src="(.*?)"/),
    { mode: "exercise", task: "predict", seed: "7", questions: "3" },
  ],
])("the released %s opens whole", async (_, input, settings) => {
  const parsed = await parse(input);
  expect([parsed.instance, parsed.settings, parsed.notes]).toEqual([WHOLE, settings, []]);
});

test.each([
  ["conditions", "conditions.txt", undefined],
  ["conditions", "conditions-link.txt", { mode: "play" }],
  ["map", "map.txt", undefined],
  ["map", "map-link.txt", {}],
  ["columns", "columns.json", undefined],
  ["sources", "sources.txt", undefined],
  ["sources", "sources-link.txt", { algorithm: "iterative" }],
])("all of %s opens from %s", async (name, file, settings) => {
  const parsed = await parse(bytesOf(file));
  const instance: unknown = JSON.parse(bytesOf(`${name}.json`).toString());
  expect([parsed.instance, parsed.settings]).toEqual([instance, settings]);
});

const edge = (source: string, target: string, cost: number) => ({ source, target, cost });

test.each(
  Object.entries({
    "prizes.stp": {
      title: "Prizes",
      vertices: [
        { id: "1", x: 0, y: 0 },
        { id: "2", x: 3, y: 4 },
        { id: "3", x: 3, y: 8 },
      ],
      edges: [edge("1", "2", 5), edge("2", "3", 0.25)],
      root: "1",
      demands: [
        { id: "d1", reach: "2", required: true },
        { id: "d2", reach: "3", penalty: 4.5 },
      ],
    },
    "pairs.stp": {
      vertices: [{ id: "1" }, { id: "2" }, { id: "3" }, { id: "4" }],
      edges: [edge("1", "2", 3), edge("2", "3", 1), edge("3", "4", 2)],
      demands: [
        { id: "d1", connect: ["1", "2"], required: true },
        { id: "d2", connect: ["3", "4"], required: true },
      ],
    },
    "table.csv": {
      edges: [edge("Köln", "=Bonn", 1234.5), edge("=Bonn", "Trier, Mosel", 2)],
      root: "Köln",
      demands: [
        { id: "d1", connect: ["Köln", "Trier, Mosel"], penalty: 7.25 },
        { id: "d2", reach: "=Bonn", required: true },
      ],
    },
  }),
)("the released %s opens whole", async (name, instance) => {
  expect((await parse(bytesOf(name))).instance).toEqual({ version: 1, ...instance });
});

test.each([
  ["whole.txt", "ssw", "start, merge 3, merge 2, merge 0, merge 1, outcome, winner"],
  ["prizes.stp", "gw", "start, merge 1, merge 0, outcome, winner"],
  [
    "ties.txt",
    "recursive",
    "start, merge 0 1 2 4, tight 1 2, prune 2, prune 4, outcome, " +
      "start, merge 0 1 2 4, prune 2, prune 4, outcome, winner",
  ],
] as const)("the steps of %s under %s keep their numbers", async (name, algorithm, expected) => {
  const { instance } = await parse(bytesOf(name));
  const steps = stepsOf(await solve(instance, { algorithm, trace: true })).map((step) => {
    if (step.kind === "merge") return `merge ${step.merges.map(({ edge }) => edge).join(" ")}`;
    if (step.kind === "tight") return `tight ${step.event.demands.join(" ")}`;
    return step.kind === "prune" ? `prune ${step.event.edge}` : step.kind;
  });
  expect(steps.join(", ")).toBe(expected);
});

const ATTEMPTS = bytesOf("attempts.jsonl")
  .toString()
  .trim()
  .split("\n")
  .map(
    (line) =>
      JSON.parse(line) as {
        file: string;
        task: Task;
        seed?: string;
        attempt: string;
        score: number;
      },
  );

test.each(ATTEMPTS)(
  "the released attempt $attempt keeps its score",
  async ({ file, task, seed, attempt, score }) => {
    const { instance } = await parse(bytesOf(file));
    const { report } = await Session.start({ parts: [{ instance, task }] }, { seed, attempt });
    expect(report).toMatchObject({
      complete: true,
      score: expect.closeTo(score, 9) as number,
    });
  },
);

test("a homework's link opens whole, and its hand-in codes keep their marks", async () => {
  const shared = readLink(bytesOf("homework-link.txt").toString());
  const homework = homeworkOf(shared);
  expect(homework).toEqual(JSON.parse(bytesOf("homework.json").toString()));
  expect(shared.settings.handin).toBe(lockOf("owl"));
  const marks = bytesOf("hand-ins.csv").toString();
  expect(writeMarks((await markCodes(homework, marks)).handIns)).toBe(marks);
});

test("a homework that was being built opens whole", () => {
  const stored = { "prize-forest:homework-1": bytesOf("homework-draft.json").toString() };
  vi.stubGlobal("localStorage", { getItem: (key) => stored[key] });
  const shared = shareDraft(readDraft());
  vi.unstubAllGlobals();
  expect(homeworkOf(shared)).toEqual(JSON.parse(bytesOf("homework.json").toString()));
  expect(shared.settings.handin).toBe(lockOf("owl"));
});
