import { describe, expect, test } from "vitest";
import { openEdxProblem } from "../../../web/course/embed/platforms.ts";
import { readAttempt, writeAttempt } from "../../../web/course/exercise/attempt.ts";
import { drawAfresh, drawSets } from "../../../web/course/exercise/draw.ts";
import { prepare } from "../../../web/course/exercise/exercise.ts";
import { choiceInWords, percent, solutionOf } from "../../../web/course/exercise/question.ts";
import { markCodes, onePerStudent, writeMarks } from "../../../web/course/homework/hand-in.ts";
import {
  checkHomework,
  homeworkOf,
  MOST_QUESTIONS,
  shareHomework,
} from "../../../web/course/homework/homework.ts";
import { Session } from "../../../web/course/homework/session.ts";
import { writeMoodleBank } from "../../../web/course/print/moodle.ts";
import { writeWorksheet } from "../../../web/course/print/worksheet.ts";
import { readLink, writeLink } from "../../../web/formats/link/index.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { scratchFolder } from "../../support/command.ts";
import { SPUR } from "../../support/spur.ts";
import { HOMEWORK, work } from "../../support/homework.ts";

const { file, run } = scratchFolder();
const COUNTED = { answers: "hidden", student: "s1" };
const ALL = Array(6).fill(true);
const spur = readText(SPUR);
const only = (part) => ({ parts: [{ instance: spur, ...part }] });

describe("a homework", () => {
  test("comes back whole from its link, without what its tasks do not use", () => {
    const parts = HOMEWORK.parts.map((part) => ({ answer: 99, ...part }));
    const link = writeLink(shareHomework({ ...HOMEWORK, parts }), "https://example.org/");
    const read = homeworkOf(readLink(link));
    for (const [i, { instance, ...rest }] of HOMEWORK.parts.entries())
      expect(read.parts[i]).toEqual({ ...rest, instance: { ...instance, description: undefined } });
    expect([read.title, link.length < 2000]).toEqual([HOMEWORK.title, true]);
  });

  test("of one plain part is a plain exercise", () => {
    const settings = { mode: "exercise", task: "predict", questions: "3" };
    expect(shareHomework(only({ task: "predict", mostQuestions: 3 }))).toEqual({
      instance: spur,
      settings,
    });
  });

  test("gives each part the same weight", async () => {
    const { report } = await work(await Session.start(HOMEWORK, COUNTED), [
      true,
      false,
      false,
      false,
      true,
      true,
    ]);
    expect(report.score).toBeCloseTo((1 / 3 + 0 + 1 + 1) / 4);
    expect(report.marks[3]).toMatchObject({
      part: 3,
      answer: "11.5",
      right: "10.5",
      weight: 1 / 4,
    });
    expect((await work(await Session.start(HOMEWORK, COUNTED), ALL)).report.score).toBe(1);
  });

  test.each([
    [{ task: "rounds", instance: readText("edge a b 1\nconnect a b required") }, /no second round/],
    [{ task: "build", instance: readText("edge a b 1") }, /no demands/],
    [{ task: "number", text: "How many?" }, /right answer/],
    [{ task: "choice", text: "Which?", options: ["a", "b"] }, /Tick the right/],
    [{ task: "walk", notes: [{ step: 99, text: "Late" }] }, /step 99/],
  ])("is not handed out with the part %#", async (part, message) => {
    const parts = [HOMEWORK.parts[0], { instance: spur, ...part }];
    const error = await (async () => checkHomework(shareHomework({ parts })))().catch(
      (error) => error,
    );
    expect(error.message).toMatch(/^Part 2: /);
    expect(error.message).toMatch(message);
  });

  test("that is damaged says so", () => {
    const { instance, settings } = shareHomework(HOMEWORK);
    expect(() =>
      homeworkOf({ instance, settings: { homework: settings.homework.slice(0, -3) } }),
    ).toThrow("damaged");
  });

  test("is made of several files by the command", () => {
    const files = [file("a.txt", `${SPUR}\ndescription Mind d.`), file("b.txt", SPUR)];
    const call = [
      "convert",
      ...files,
      "--set",
      "tasks=prune,build",
      "--set",
      "password=owl",
      "--to",
    ];
    const shared = readLink(run([...call, "link"]).stdout);
    expect(homeworkOf(shared).parts).toMatchObject([
      { task: "prune", text: "Mind d." },
      { task: "build" },
    ]);
    expect(shared.settings.handin).toMatch(/^\w+$/);
    expect(
      run([...call, "moodle", "--set", "variants=1-2"]).stdout.match(/type="cloze"/g),
    ).toHaveLength(4);
    expect(run([...call, "svg"]).status).toBe(2);
    expect(run(["convert", file("c.txt", "edge a b 1"), "--to", "scorm"]).stderr).toContain(
      "nothing to ask",
    );
  });
});

describe("work that counts", () => {
  test("keeps its answers, and no other sitting gets the open question's numbers", async () => {
    const first = await work(await Session.start(HOMEWORK, COUNTED), [true]);
    const resume = (attempt) => Session.start(HOMEWORK, { ...COUNTED, attempt });
    const others = await Promise.all([1, 2, 3, 4].map(() => resume(first.report.attempt)));
    for (const { report } of others) expect(report.marks).toEqual(first.report.marks);
    expect(new Set(others.map(({ report }) => report.variant)).size).toBeGreaterThan(2);
    expect((await resume(writeAttempt(first.attempt))).report.variant).toBe(first.report.variant);
  });

  test("lets a student back only to a walk-through", async () => {
    const session = await work(await Session.start(HOMEWORK, COUNTED), [true, true, true, true]);
    session.index = 5;
    expect([session.neighbour(-1), session.neighbour(1)]).toEqual([3, undefined]);
    session.index = 3;
    expect([session.neighbour(-1), session.neighbour(1)]).toEqual([undefined, 5]);
  });

  test("leaves out each walk-through of a network that it asks about, on any numbers", async () => {
    const instance = readText(SPUR.replace("edge a b 8", "edge b a 7"));
    const walk = { instance, task: "walk", text: "Spoiler" };
    const homework = { parts: [walk, HOMEWORK.parts[2], walk, HOMEWORK.parts[1]] };
    const shown = async (sitting) =>
      (await Session.start(homework, sitting)).stops.map(({ part }) => part);
    expect(await shown(COUNTED)).toEqual([1, 3]);
    expect(await shown({ handin: "x" })).toEqual([1, 3]);
    expect(await shown({})).toEqual([0, 1, 2, 3]);
    const shared = shareHomework(homework);
    for (const write of [writeMoodleBank, writeWorksheet])
      expect((await write(shared, [1])).match(/Spoiler|Here /g)).toEqual(["Here "]);
    expect(run(["convert", writeLink(shared, ""), "--to", "edx"]).stderr).toContain(
      "Part 3 is left out",
    );
  });

  test("does not always have the answer that the author's numbers have", async () => {
    const model = await prepare({ instance: spur, task: "predict" });
    const answers = new Set();
    for (let i = 0; i < 12; i++) {
      const { question } = await drawAfresh(model, 1);
      answers.add(choiceInWords(question, (await solutionOf(question)).right));
    }
    expect(answers.size).toBeGreaterThan(1);
  });

  test("fits in SCORM's suspend data at its longest", () => {
    // At most three in four questions ask for several of 400 moats.
    const answers = Array.from({ length: MOST_QUESTIONS }, (_, i) => ({
      variant: 15_999,
      choice: i % 4 > 0 ? [...Array(400).keys()] : [-1.5],
    }));
    const attempt = {
      fingerprint: 2 ** 32 - 1,
      id: 2 ** 35,
      fresh: true,
      practice: false,
      name: "Zoë 李",
      answers,
    };
    expect(writeAttempt(attempt).length).toBeLessThan(4096);
    expect(readAttempt(writeAttempt(attempt))).toEqual(attempt);
  });
});

test("a score is rounded to two decimals, but never up to a pass mark", () => {
  const scores = [1 / 8, 2 / 3, 0.57, 0.69999, 0.99999, 1];
  expect(scores.map(percent)).toEqual([12.5, 66.67, 57, 69.99, 99.99, 100]);
});

test("a second code from one browser is named, and a student counts once", async () => {
  const homework = only({ task: "prune" });
  const first = await work(await Session.start(homework, { handin: "x" }), [false]);
  const second = await work(await first.again(), [true]);
  [first.name, second.name] = ["Ada", "ada"];
  const { handIns } = await markCodes(
    homework,
    `${first.report.attempt}\n${second.report.attempt}`,
  );
  expect(handIns[1].remarks).toContain("Not the first attempt in its browser.");
  expect(onePerStudent(handIns)).toEqual([handIns[0]]);
});

test("Try again keeps the numbers, unless new ones are asked for", async () => {
  const variants = async (sitting) => {
    const first = await Session.start(only({ task: "build" }), sitting);
    const again = await Promise.all([first.again(), first.again()]);
    return new Set([first, ...again].map(({ report }) => report.variant)).size;
  };
  expect(await variants({ seed: "student" })).toBe(1);
  expect(await variants({ seed: "student", retry: "new" })).toBeGreaterThan(1);
});

test("hand-in codes are marked afresh, and the damaged and repeated ones are named", async () => {
  const codeOf = (session, name) => Object.assign(session, { name }).report.attempt;
  const finish = async (rightly, homework = HOMEWORK) =>
    work(await Session.start(homework, COUNTED), rightly);
  const [good, poor] = [await finish(ALL), await finish([true, true, true, false, true, false])];
  const [ada, bo, copied] = [codeOf(good, "Ada"), codeOf(poor, "=Bo"), codeOf(good, "Cy")];
  const lines = [
    `Dear lecturer, here it is: ${ada}.`,
    `> ${bo.slice(0, 30)}\r\n> ${bo.slice(30)}`,
    ada,
    `${bo.slice(0, 20)}${bo[20] === "x" ? "y" : "x"}${bo.slice(21)}`,
    copied,
    codeOf(await finish([true], only({ task: "prune" })), "Di"),
    bo.slice(9),
  ];
  const { handIns, faults } = await markCodes(HOMEWORK, lines.join("\n"));
  expect(ada.length).toBeLessThan(80);
  expect(faults).toEqual([
    "Line 4: this is Ada’s code of line 1 again.",
    expect.stringMatching(/^Line 5: .*damaged/),
    "Line 7: Di’s code is for another homework.",
    expect.stringMatching(/^Line 8: .*damaged/),
  ]);
  expect(writeMarks(handIns).split("\n").slice(1, 3)).toEqual([
    `Ada,100,100,100,100,100,100,100,"The same work as Cy’s, under another name.",${ada}`,
    `'=Bo,50,100,100,100,0,100,0,,${bo}`,
  ]);

  const parts = HOMEWORK.parts.map((part) => ({ ...part, answer: 11.5 }));
  expect((await markCodes({ parts }, bo)).handIns[0].report.score).toBeCloseTo(0.75);
});

describe("printed variants", () => {
  test("share no numbers, even where many variants have nothing to ask", async () => {
    const instance = readText(
      "edge a b 40\nedge b c 70\nconnect a b penalty 41\nconnect b c penalty 20",
    );
    const sets = await drawSets(
      await prepare({ instance, task: "predict" }),
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
      true,
    );
    const distinct = (all) =>
      new Set(all.map(({ exercise }) => JSON.stringify(exercise.instance))).size;
    for (const set of sets) expect(distinct(set)).toBe(set.length);
    for (const nth of sets[0].keys()) expect(distinct(sets.map((set) => set[nth]))).toBe(10);
  });

  test("are refused where there are too few", async () => {
    const model = await prepare({
      instance: readText("edge a b 4\nconnect a b required"),
      task: "build",
    });
    await expect(drawSets(model, [1, 2, 3, 4], true)).rejects.toThrow("Only 3 different variants");
  });

  test("in a bank hold their keys, and the author's words open no field of their own", async () => {
    const bank = await writeMoodleBank(shareHomework(HOMEWORK), [1, 2], "https://example.org/");
    expect(bank.match(/\{1:[A-Z_]+:/g)).toHaveLength(2 * 3 + 1 + 2 + 1);
    expect(bank).toContain("{1:NUMERICAL:=10.5:0.1}");
    expect(bank.replace(/<file.*?<\/file>/g, "")).not.toMatch(/\(y\)|8-\)|\$\$|<i>/);
    expect(bank.match(/<questiontext.*?<\/questiontext>/gs).join()).not.toContain("Why");
    expect(bank).toContain('href="https://example.org/embed.html#pf2-');
  });
});

test("the Open edX problem has one $name, and hides its answers even outside the platform", () => {
  const xml = openEdxProblem(shareHomework(HOMEWORK), "https://example.org/$seed/");
  expect(xml.match(/\$\w+/g)).toEqual(["$anonymous_student_id"]);
  expect(readLink(/html_file="(.*?)"/.exec(xml)[1]).settings.answers).toBe("hidden");
});

test("ticking every choice of the author's question earns nothing", async () => {
  const part = { instance: readText(SPUR), task: "choice", options: [..."abcd"], right: [0, 2] };
  const [question] = (await prepare(part)).questions;
  const marks = [[0, 1, 2, 3], [0], [0, 1, 2], [0, 2]].map((choice) => question.mark(choice));
  expect((await Promise.all(marks)).map(({ score }) => score)).toEqual([0, 0.5, 0.5, 1]);
});
