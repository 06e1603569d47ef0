import { expect, test } from "vitest";
import { jsonLines, scratchFolder } from "../../support/command.ts";

const { file, run } = scratchFolder();
const towns = file(
  "towns.txt",
  "edge a b 2\nedge b c 9\nconnect a b penalty 5\nconnect b c penalty 1",
);

test("explain takes a demand by its id or its vertices, or an edge", () => {
  const asked = (...subject) => jsonLines(run(["explain", towns, "--json", ...subject]).stdout)[0];
  const unmet = { demand: "d2", breakEven: 9, proven: true, alternative: { edges: [0, 1] } };
  expect(asked("--demand", "d2")).toMatchObject(unmet);
  expect(asked("--demand", "b-c")).toMatchObject(unmet);
  expect(asked("--edge", "0")).toMatchObject({ breakEven: 5, alternative: { edges: [] } });
  expect(asked("--edge", "2")).toMatchObject({ error: { code: "invalid" } });
});

test("an unknown demand is refused with the names that solve shows", () => {
  expect(run(["explain", towns, "--demand", "x"]).stderr).toContain('such as "a–b", "b–c"');
});

test("sweep prints its points as JSON", () => {
  const [{ points }] = jsonLines(run(["sweep", towns, "--json"]).stdout);
  expect(points).toMatchObject([
    { factor: 0, edgeCost: 0, penalty: 6, edges: [] },
    { factor: 0.4, edgeCost: 2, penalty: 1, edges: [0] },
    { factor: 9, edgeCost: 11, penalty: 0, edges: [0, 1] },
  ]);
});

test.each([[[]], [["--edge", "first"]], [["--edge", "0", "--demand", "d1"]]])(
  "explain with %j is a wrong call",
  (flags) => expect(run(["explain", towns, ...flags]).status).toBe(2),
);

test("a file's own budget is kept by convert, heeded by plan, and named by solve", () => {
  const limited = file(
    "limited.txt",
    run(["convert", towns, "--to", "text", "--budget", "3"]).stdout,
  );
  const planned = (...args) => jsonLines(run(["plan", "--json", ...args]).stdout)[0];
  expect(planned(limited)).toMatchObject({ budget: 3, edges: [0] });
  expect(planned(limited, "--budget", "11")).toMatchObject({ budget: 11, edges: [0, 1] });
  expect(planned(run(["convert", limited, "--to", "link"]).stdout.trim()).budget).toBe(3);
  expect(planned(towns).error.message).toMatch(/no budget of its own/);
  expect(run(["solve", limited]).stderr).toMatch(/leaves the budget out/);
  expect(run(["convert", limited, "--to", "csv"]).stderr).toMatch(/the budget/);
});

test("a saved answer is gone on from, whatever was edited since, and an answer alone is named", () => {
  const text =
    "edge a b 2\nedge b c 2\nedge a c 1 forbidden\nconnect a b penalty 5\nconnect b c penalty 5";
  const planned = (start) => {
    const saved = file("saved.txt", `${text}\n# Edges of the best answer found: ${start}\n`);
    return jsonLines(run(["plan", saved, "--budget", "3", "--json"]).stdout)[0].edges;
  };
  expect([planned("0 0 7"), planned("1\xa02")]).toEqual([[0], [1]]);
  const answer = file("answer.json", run(["solve", towns, "--json"]).stdout);
  expect(run(["solve", answer]).stderr).toMatch(/an answer, without its problem/);
});
