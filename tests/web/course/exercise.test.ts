import { describe, expect, test } from "vitest";
import { prepare } from "../../../web/course/exercise/exercise.ts";
import { checkPart } from "../../../web/course/exercise/part.ts";
import { Session } from "../../../web/course/homework/session.ts";
import { vary } from "../../../web/course/exercise/variant.ts";
import { stepsOf } from "../../../web/figure/steps/steps.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { solve } from "../../../web/library/index.ts";
import { readCases } from "../../support/cases.ts";

const assign = (text, task = "predict", mostQuestions = 6) => ({
  instance: typeof text === "string" ? readText(text) : text,
  task,
  mostQuestions,
});

const SPUR = `
  edge a b 8
  edge b c 9
  edge a d 10
  connect a c required
  connect d c penalty 3`;

const CASES = readCases("small").filter((_, i) => i % 7 === 0);

async function rightLabels(question) {
  const { right } = await question.mark([0]);
  return right.map((i) => question.options[i].label);
}

describe("what happens next", () => {
  test("the questions follow the run, and explain with its numbers", async () => {
    const { questions } = await prepare(assign(SPUR));
    expect(await Promise.all(questions.map(rightLabels))).toEqual([
      ["{d}"],
      ["a–d"],
      ["a–b"],
      ["b–c"],
      ["a–d"],
    ]);
    const why = async (label) => {
      const { options, mark } = questions[0];
      return (await mark([options.findIndex((option) => option.label === label)])).reasons[0];
    };
    expect(await why("a–d")).toMatch(/10 left to pay.*two moats.*time 5.*only 3/);
    expect(await why("{a}")).toMatch(/never go tight.*a–c, which is required/);
  });

  test("every edge of a tie counts, even the one that is not built", async () => {
    const triangle = "edge a b 2\nedge b c 2\nedge a c 2\nedge a c 2.1\nconnect a b c required";
    const [first] = (await prepare(assign(triangle))).questions;
    const scores = await Promise.all([0, 1, 2, 3].map(async (i) => (await first.mark([i])).score));
    expect(scores).toEqual([1, 1, 1, 0]);
  });

  test("where an edge fills as a family goes tight, both count", async () => {
    const [first] = (await prepare(assign("edge a b 4\nedge a c 9\nconnect a b penalty 4")))
      .questions;
    expect(await rightLabels(first)).toEqual(["a–b", "{a}", "{b}"]);
  });

  test("a required edge that is taken at the same instant counts, and is never pruned", async () => {
    const text =
      "edge a b 4\nedge b c 5 required\nedge c d 30\nedge a e 6\nedge e f 1 required\nconnect a d required";
    const { questions } = await prepare(assign(text));
    expect(await rightLabels(questions[0])).toEqual(["a–b", "b–c"]);
    expect((await questions[0].mark([1])).reasons[0]).toMatch(/is required.*same instant/);
    expect((await questions[0].mark([4])).reasons[0]).toMatch(/is required.*none does so next/);
    const pruning = questions.at(-1);
    expect(await rightLabels(pruning)).toEqual(["a–e"]);
    const { reasons } = await pruning.mark([4]);
    expect(reasons.filter((reason) => reason.includes("e–f"))).toEqual([
      "Edge e–f stays: it is required.",
    ]);
  });

  test("pruning gives part marks, and says why an edge stays", async () => {
    const [question] = (await prepare(assign(SPUR, "prune"))).questions;
    const marks = await Promise.all([[2], [0, 2], []].map(question.mark));
    expect(marks.map(({ score }) => score)).toEqual([1, 0.5, 0]);
    expect(marks[1].reasons[0]).toBe(
      "Edge a–b stays: it leaves the tight set {b}, but so does b–c.",
    );
  });

  test("on every kind of instance, the right answers are the trace's events", async () => {
    let asked = 0;
    for (const { name, instance } of CASES) {
      const exercise = await prepare(assign(instance)).catch((error) => {
        expect(error.message, name).toMatch(/nothing to ask/);
      });
      for (const { kind, step, options, mark } of exercise?.questions ?? []) {
        const { right, reasons } = await mark([options.length - 1]);
        expect(reasons.join(" "), name).not.toMatch(/undefined|NaN|∞| \./);
        const edges = right.map((i) => options[i].edge);
        const next = stepsOf(exercise.result)[step + 1];
        const { events } = exercise.result.trace.rounds[0];
        const pruned = events.filter(({ kind }) => kind === "prune").map(({ edge }) => edge);
        if (kind === "prune") expect(edges, name).toEqual(pruned.sort((a, b) => a - b));
        else if (next.kind === "tight") expect(edges, name).toContain(undefined);
        else
          expect(edges, name).toEqual(expect.arrayContaining(next.merges.map(({ edge }) => edge)));
        asked++;
      }
    }
    expect(asked).toBeGreaterThan(3 * CASES.length);
  });
});

describe("build it yourself", () => {
  test("the score falls from 1 at the optimum to 0 at twice that", async () => {
    const [{ mark }] = (await prepare(assign(`${SPUR}\nedge a c 40`, "build"))).questions;
    const marks = await Promise.all([[0, 1], [0, 1, 2], [3], [0]].map(mark));
    expect(marks.map(({ score }) => score)).toEqual([1, expect.closeTo(2 - 27 / 20), 0, 0]);
    expect(marks[1].verdict).toBe("Your 27 is 7 above the optimum.");
    expect(marks[1].reasons[0]).toBe(
      "Edge a–d (10) costs more than the 3 in penalties that it saves.",
    );
  });

  test("building nothing earns nothing, unless it is optimal", async () => {
    const scores = async (penalty) => {
      const text = `edge a b 4\nedge a b 5\nconnect a b penalty ${penalty}`;
      const [{ mark }] = (await prepare(assign(text, "build"))).questions;
      return (await Promise.all([[], [0], [1]].map(mark))).map(({ score }) => score);
    };
    expect(await scores(6)).toEqual([0, 1, 0.5]);
    expect(await scores(2.5)).toEqual([1, 0.4, 0]);
    expect(await scores(0)).toEqual([1, 0, 0]);
  });

  test("it is marked against the true optimum", async () => {
    for (const { name, instance, optimum } of CASES) {
      const [{ mark }] = (await prepare(assign(instance, "build"))).questions;
      const { forests, right, reasons } = await mark([...instance.edges.keys()]);
      expect(forests[2][1].cost, name).toBeCloseTo(optimum, 4);
      expect(reasons.join(" "), name).not.toMatch(/undefined|NaN|∞| \./);
      expect((await mark(right)).score, name).toBe(1);
    }
  });

  test("an instance that is too large is refused, with the limit", () => {
    const path = Array.from({ length: 201 }, (_, i) => `edge ${i} ${i + 1} 1`).join("\n");
    expect(() => checkPart(assign(path, "build"))).toThrow(/at most 200 edges.*201/);
  });
});

describe("variants", () => {
  test("each is a valid instance with the same edges and other numbers", async () => {
    for (const [variant, { name, instance }] of CASES.entries()) {
      const varied = vary(instance, variant);
      expect(varied, name).not.toEqual(vary(instance, variant + 1));
      const ends = ({ edges }) => edges.map(({ source, target }) => [source, target]);
      expect(ends(varied), name).toEqual(ends(instance));
      expect((await solve(varied, { algorithm: "ssw" })).cost, name).toBeLessThan(Infinity);
    }
  });

  test("one that leaves nothing to ask gives way to the next", async () => {
    const marginal = assign("edge a b 10\nconnect a b penalty 11", "prune");
    const exercises = await Promise.all([...Array(20).keys()].map((v) => prepare(marginal, v)));
    expect(exercises.some(({ variant }, asked) => variant !== asked)).toBe(true);
  });

  test("a student keeps their variant, and its number opens it", async () => {
    const start = async (sitting) =>
      (await Session.start({ parts: [assign(SPUR)] }, sitting)).exercises[0];
    const [first, again, other] = await Promise.all(
      ["s1", "s1", "s2"].map((student) => start({ seed: "student", student })),
    );
    expect(again.instance).toEqual(first.instance);
    expect(other.instance).not.toEqual(first.instance);
    expect((await start({ seed: String(first.variant) })).instance).toEqual(first.instance);
  });
});

describe("saved attempts", () => {
  // As version 1 wrote it. Never make it anew: platforms hold such attempts.
  const FROZEN = "pfa1_36a92e91_7_20_10_2";

  test("a frozen attempt resumes with its variant, answers and draft", async () => {
    const session = await Session.start(
      { parts: [assign(SPUR)] },
      { seed: "student", attempt: FROZEN },
    );
    expect(session.lostAttempt).toBe(false);
    expect(session.exercises[0].instance.edges.map(({ cost }) => cost)).toEqual([6, 8, 9]);
    expect(session.report).toMatchObject({ variant: 7, answered: 2 });
    expect(session.feedback.map(({ score }) => score)).toEqual([1, 0]);
    expect([session.index, session.draft]).toEqual([2, [1]]);
  });

  test.each([
    ["cut short", FROZEN.slice(0, 12)],
    ["of a later version", FROZEN.replace("pfa1", "pfa3")],
    ["of another variant", FROZEN.replace("_7_", "_8_")],
    ["with an option that is not there", FROZEN.replace(/_2$/, "_1000")],
    ["with two picks for one event", FROZEN.replace(/_2$/, "_3")],
    ["with too many answers", `${FROZEN}_1_1_1_1_1_1`],
  ])("one %s is set aside", async (_, attempt) => {
    const session = await Session.start({ parts: [assign(SPUR)] }, { seed: "student", attempt });
    expect([session.lostAttempt, session.report.answered]).toEqual([true, 0]);
  });
});
