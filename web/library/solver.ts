// A caller may change an instance between two calls, so each call checks it afresh.
import { checkInstance, type Instance } from "../../wasm/instance/index.ts";
import * as solver from "../../wasm/solver/index.ts";

const checking =
  <Rest extends unknown[], Value>(call: (instance: Instance, ...rest: Rest) => Promise<Value>) =>
  async (instance: Instance, ...rest: Rest): Promise<Value> =>
    call(checkInstance(instance), ...rest);

export const evaluate: typeof solver.evaluate = checking(solver.evaluate);
export const explain: typeof solver.explain = checking(solver.explain);
export const plan: typeof solver.plan = checking(solver.plan);
export const solve: typeof solver.solve = checking(solver.solve);
export const sweep: typeof solver.sweep = checking(solver.sweep);
export const verify: typeof solver.verify = checking(solver.verify);
