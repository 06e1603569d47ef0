// A new kind of rule comes under these tests by its definition alone.
import { describe, expect, test } from "vitest";
import { RULES } from "../../../wasm/instance/rule-kinds.ts";
import { writeLink } from "../../../web/formats/link/index.ts";
import { writeText } from "../../../web/formats/text/write.ts";
import { parse, solve, verify } from "../../../web/library/index.ts";

/** Too dear to build, so the rule is charged. */
const GRAPH = "edge a b 100\nedge b c 100\nconnect a b\nconnect b c\n";

describe.each(Object.entries(RULES))("the example of %s", (kind, { example, runsOnFlow }) => {
  const read = async () => (await parse(GRAPH + example)).instance;

  test("is written as it was read, and survives a link", async () => {
    const instance = await read();
    expect(instance.rules).toMatchObject([{ kind }]);
    expect(writeText(instance)).toContain(`\n${example}\n`);
    expect((await parse(writeLink({ instance, settings: {} }, ""))).instance).toEqual(instance);
  });

  test("charges what the checker says", async () => {
    const instance = await read();
    const result = await solve(instance, { trace: true });
    const { cost, duals } = await verify(instance, result);
    expect(result.ruleCharges[0]).toBeGreaterThan(0);
    expect(result.cost).toBeCloseTo(cost, 9);
    expect(duals[0]).toBe("feasible");
  });

  test("goes to the flow engine just where its definition says so", async () => {
    const outcome = await solve(await read(), { engine: "flow" }).then(
      () => "solved",
      ({ code }) => code,
    );
    expect(outcome).toBe(runsOnFlow ? "solved" : "unsupported");
  });
});
