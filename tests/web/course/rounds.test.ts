import { expect, test } from "vitest";
import { prepare } from "../../../web/course/exercise/exercise.ts";
import { Session } from "../../../web/course/homework/session.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { evaluate } from "../../../web/library/index.ts";
import { readVariants } from "../../../web/course/exercise/variant.ts";
import { writeWorksheet } from "../../../web/course/print/worksheet.ts";
import { readCases } from "../../support/cases.ts";

// {a} and {b} spend 6 by time 3. The cap then leaves 20 - 6 for c–d, whose moats need only 10.
const CAPPED = readText(`
  edge a b 14
  edge c d 10
  near: connect a b
  far: connect c d
  capped near=6 far=17 cap 20`);
const ROUNDS = { instance: CAPPED, task: "rounds" };

async function rightLabels({ mark, options }) {
  return (await mark([0])).right.map((i) => options[i].label).join(" ");
}

test("the questions on the second round have the answers worked by hand", async () => {
  const { questions } = await prepare(ROUNDS);
  const asked = questions.map(
    async (question) => `${question.heading} ${await rightLabels(question)}`,
  );
  expect(await Promise.all(asked)).toEqual([
    "Which family goes tight? {a} {b}",
    "What is left to lose? 14",
    "What is left to lose? 0",
    "Who grows in round 2? {c} {d}",
    "What happens next? c–d",
    "What does round 2 cost? 16",
  ]);
  expect(questions[1].options.map(({ label }) => label)).toEqual(["0", "3", "14", "17", "20"]);
  expect((await questions[0].mark([0, 2])).score).toBe(1 / 3);
});

test("a marginal penalty is the difference of two prices that the checker finds", async () => {
  const instance = readText(`
    edge hub a 30\nedge hub b 9\nedge hub c 11
    A: connect hub a\nB: connect hub b\nC: connect hub c
    curve A=4 B=300 C=500 formula "2 * sqrt(x)"`);
  const { questions } = await prepare({ instance, task: "rounds" });
  const question = questions.find(({ prompt }) => /penalty of the demand hub–b/.test(prompt));
  const [both, one] = [await evaluate(instance, [2]), await evaluate(instance, [1, 2])];
  expect(Number(await rightLabels(question))).toBeCloseTo(both.penalty - one.penalty, 2);
});

test("on every kind of instance, each question can be got right, and resumes", async () => {
  let asked = 0;
  for (const { name, instance } of readCases("small").filter((_, i) => i % 7 === 0)) {
    const assignment = { parts: [{ instance, task: "rounds", mostQuestions: 20 }] };
    const session = await Session.start(assignment, {}).catch((error) => {
      expect(error.message, name).toMatch(/nothing to ask/);
    });
    if (!session) continue;
    for (const { kind, mark, options, prompt } of session.exercises[0].questions) {
      const { right } = await mark([options.length - 1]);
      const { reasons } = await mark(
        kind === "sets" ? [...options.keys()].filter((i) => !right.includes(i)) : [0],
      );
      expect([prompt, ...reasons].join(" "), name).not.toMatch(/undefined|NaN|∞|the demand [ ,.]/);
      for (const option of kind === "sets" ? right : right.slice(0, 1)) session.pick(option);
      await session.check();
      asked++;
    }
    const { report } = await Session.start(assignment, { attempt: session.report.attempt });
    expect(report, name).toMatchObject({ score: 1, complete: true });
  }
  expect(asked).toBeGreaterThan(100);
});

test("with retry=new, a new attempt gets a new variant, and a saved one keeps its own", async () => {
  const start = async (sitting) =>
    (await Session.start({ parts: [ROUNDS] }, { seed: "student", student: "s1", ...sitting }))
      .report;
  const variants = async (sitting) =>
    new Set(await Promise.all([1, 2, 3].map(async () => (await start(sitting)).variant)));
  expect((await variants({})).size).toBe(1);
  expect((await variants({ retry: "new" })).size).toBeGreaterThan(1);
  const { attempt, variant } = await start({ retry: "new" });
  expect(await variants({ retry: "new", attempt })).toEqual(new Set([variant]));
});

test.each(["build", "predict", "prune", "rounds"])(
  "a worksheet to %s has its keys last",
  async (task) => {
    const instance = { ...CAPPED, title: "<b>Caps</b>" };
    const page = await writeWorksheet({ instance, settings: { task } }, [7, 8]);
    expect([...page.matchAll(/<h1>(.*?)<\/h1>/g)].map((match) => match[1])).toEqual(
      ["", "Answers: "].flatMap((prefix) =>
        [7, 8].map((n) => `${prefix}&lt;b&gt;Caps&lt;/b&gt;, variant ${n}`),
      ),
    );
    const [question] = (await prepare({ instance, task }, 8)).questions;
    const key = page.slice(page.lastIndexOf("<h1>")).replaceAll("&#123;", "{");
    expect(key).toContain(
      `1. ${question.heading}${task === "build" ? "." : ""} ${(await rightLabels(question)).split(" ")[0]}`,
    );
  },
);

test("variants are numbers and ranges", () => {
  expect(readVariants(" 7, 10 - 12,")).toEqual([7, 10, 11, 12]);
  expect(readVariants("")).toEqual([]);
  for (const text of ["x", "5-3", "1000000", "1 2"])
    expect(() => readVariants(text)).toThrow("no variant");
  expect(() => readVariants("1-999999")).toThrow("at most 200");
});
