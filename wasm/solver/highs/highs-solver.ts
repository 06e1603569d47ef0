import type { Highs, Model } from "highs";
import { LP_STATUSES } from "../bridge/enums.ts";

interface LpAnswer {
  status: number;
  values?: Float64Array;
  duals?: Float64Array;
}

interface Clock {
  /** On the scale of `performance.now()`. */
  readonly deadline: number;
  timedOut: boolean;
}

const OPTIONS = {
  output_flag: false,
  // Each program differs a little from the last, so the dual simplex method goes on from its basis.
  solver: "simplex",
  presolve: "off",
  primal_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
};

/** HiGHS as the core's `LpSolver`. The arrays that it is given are valid only during the call. */
export class HighsSolver {
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly clock: Clock;
  private columns = 0;

  constructor(highs: Highs, clock: Clock) {
    this.highs = highs;
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
    this.clock = clock;
  }

  reset(): void {
    this.columns = 0;
    this.model.clearModel();
  }

  addColumns(costs: Float64Array): void {
    const [from, count] = [this.columns, costs.length];
    this.columns += count;
    this.model.addVars(new Float64Array(count), new Float64Array(count).fill(1));
    this.model.changeColsCost({ kind: "range", from, to: this.columns - 1 }, costs);
  }

  addRows(
    lower: Float64Array,
    upper: Float64Array,
    rowStarts: Uint32Array,
    columns: Uint32Array,
    values: Float64Array,
  ): void {
    if (lower.length === 0) return;
    const [starts, indices] = [new Int32Array(rowStarts), new Int32Array(columns)];
    const shape = { numRows: lower.length, numCols: this.columns };
    this.model.addRows({
      lower,
      upper,
      matrix: { format: "csr", ...shape, starts, indices, values },
    });
  }

  removeRows(places: Uint32Array): void {
    this.model.deleteRows({ kind: "set", indices: new Int32Array(places) });
  }

  setBounds(lower: Float64Array, upper: Float64Array): void {
    this.model.changeColsBounds({ kind: "range", from: 0, to: this.columns - 1 }, lower, upper);
  }

  solve(): LpAnswer {
    const { optimal, infeasible, timeLimit } = this.highs.constants.modelStatus;
    let status = this.run();
    if (status !== optimal && status !== infeasible && status !== timeLimit) {
      // Rounding errors gather in a basis; a fresh start is the cure.
      this.model.clearSolver();
      status = this.run();
    }
    if (status === timeLimit) this.clock.timedOut = true;
    if (status === infeasible) return { status: LP_STATUSES.indexOf("infeasible") };
    if (status !== optimal) return { status: LP_STATUSES.indexOf("stopped") };
    const { colValue, rowDual } = this.model.getSolution();
    return { status: LP_STATUSES.indexOf("optimal"), values: colValue, duals: rowDual };
  }

  dispose(): void {
    this.model.dispose();
  }

  private run(): number {
    const seconds = (this.clock.deadline - performance.now()) / 1000;
    if (Number.isFinite(seconds)) {
      this.model.zeroAllClocks();
      this.model.options.set("time_limit", Math.max(seconds, 0));
    }
    this.model.raw.run();
    return this.model.getModelStatus();
  }
}
