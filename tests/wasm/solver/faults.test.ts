import { afterEach, expect, test, vi } from "vitest";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { compileCore } from "../../../wasm/solver/bridge/compile.ts";
import { instantiateCore } from "../../../wasm/solver/bridge/instantiate.ts";
import { JobHooks } from "../../../wasm/solver/runner/hooks.ts";
import { solve } from "../../../web/library/index.ts";
import { makeInstance } from "../../bench/solver/families.ts";
import { readCases } from "../../support/cases.ts";

const [{ instance: LESSON }] = readCases("lessons");
const SLOW = makeInstance({ graph: "grid", edges: 1800, penalties: "entropy", demands: 10 });

afterEach(async () => {
  vi.restoreAllMocks();
  for (const signal of [undefined, new AbortController().signal]) {
    expect((await solve(LESSON, { algorithm: "recursive", signal })).edges).toEqual([13]);
  }
});

test.each([NaN, Infinity, -1, "7", undefined])(
  "an oracle that returns %s is refused",
  async (value) => {
    const oracle = (sets: string[][]) => (sets.length > 0 ? (value as number) : 0);
    await expect(solve(LESSON, { oracle })).rejects.toMatchObject({
      code: "invalid",
      message: expect.stringContaining("oracle must return"),
    });
  },
);

test("what an oracle throws, at whichever call, is what solve rejects with", async () => {
  let total = 0;
  const count = (sets: string[][]) => (
    total++,
    sets.some((set) => set.includes("s") !== set.includes("m5")) ? 3 : 0
  );
  await solve(LESSON, { oracle: count });
  for (const failAt of [1, total >> 1, total - 20, total]) {
    const error = new Error("broken");
    total = 0;
    const oracle = (sets: string[][]) => {
      if (total + 1 === failAt) throw error;
      return count(sets);
    };
    await expect(solve(LESSON, { oracle })).rejects.toBe(error);
  }
});

test("a long solve is cancelled by its signal", async () => {
  const controller = new AbortController();
  const solving = solve(SLOW, { effort: 1e6, signal: controller.signal });
  setTimeout(() => controller.abort("enough"), 200);
  await expect(solving).rejects.toBe("enough");
  await expect(solve(LESSON, { signal: controller.signal })).rejects.toBe("enough");
});

test("the general engine reports while it searches, and stops when told to", async () => {
  const instance = makeInstance({ graph: "grid", edges: 1800, penalties: "entropy", demands: 300 });
  const fractions: number[] = [];
  const onProgress = ({ phase, fraction }) => {
    expect(phase).toBe("growing");
    if (fractions.push(fraction) === 5) throw new RangeError("enough");
  };
  await expect(solve(instance, { algorithm: "ssw", onProgress })).rejects.toThrow("enough");
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(fractions[4]).toBeLessThan(1);
});

test("an error in onProgress ends the solve", async () => {
  const onProgress = () => {
    throw new RangeError("from the listener");
  };
  await expect(solve(LESSON, { onProgress })).rejects.toThrow(RangeError);
  await expect(solve(LESSON, { onProgress, signal: new AbortController().signal })).rejects.toThrow(
    RangeError,
  );
});

test("running out of memory is a too-large error", async () => {
  vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("no memory");
  });
  const large = makeInstance({ graph: "grid", edges: 400_000, penalties: "prizes" });
  await expect(solve(large, { algorithm: "gw" })).rejects.toMatchObject({ code: "too-large" });
});

test("ten thousand solves, some of them refused, do not grow the memory", async () => {
  const core = await instantiateCore(await compileCore());
  const handles = (core as unknown as { count_emval_handles: () => number }).count_emval_handles;
  const problems = readCases("small").map((entry) => numberedForm(entry.instance).problem);
  const solveMany = (count: number) => {
    for (let i = 0; i < count; i++) {
      const request = {
        problem: problems[i % problems.length],
        algorithm: i % 4,
        engine: 0,
        effort: 0,
        trace: true,
      };
      core.solve(request, new JobHooks({}));
    }
  };
  solveMany(500);
  const handlesBefore = handles();
  const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow");
  solveMany(10_000);
  expect(grow).not.toHaveBeenCalled();
  expect(handles()).toBe(handlesBefore);
});
