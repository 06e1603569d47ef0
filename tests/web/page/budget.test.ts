import { expect, test } from "vitest";
import { generate, plan, solve } from "../../../web/library/index.ts";
import { Store } from "../../../web/page/document/store.ts";

test("a plan is searched on, and the next solve under that budget starts from it", async () => {
  const instance = generate({ graph: "grid", vertices: 60, wanted: "pairs", count: 25, seed: 2 });
  const store = new Store(solve);
  store.open({ instance: { ...instance, budget: 150 } });
  await expect.poll(() => store.state.solver.status, { timeout: 20_000 }).toBe("solved");
  const first = store.state.solver.result;
  expect(first.plan.proven).toBe(false);
  store.keepSearching();
  await expect.poll(() => store.state.solver.result, { timeout: 20_000 }).not.toBe(first);
  store.stopSolving();
  const { penalty, edges } = store.state.solver.result;
  expect(penalty).toBeLessThanOrEqual(first.penalty);
  expect(store.state.doc.best.edges).toBe(edges);
  const again = await plan(instance, { budget: 150 }, { effort: 0, start: edges });
  expect(again.penalty).toBeLessThanOrEqual(penalty);

  const reopened = new Store(solve);
  reopened.open(store.state.doc);
  await expect.poll(() => reopened.state.solver.status, { timeout: 20_000 }).toBe("solved");
  expect(reopened.state.solver.result.penalty).toBeLessThanOrEqual(penalty);
});
