import type { Instance } from "../../../wasm/instance/index.ts";
import {
  type Algorithm,
  type Bounded,
  combineResults,
  OPTIMISERS,
  type Progress,
  type Result,
  type SolveOptions,
} from "../../../wasm/solver/index.ts";
import type { UserDocument } from "../document/document.ts";
import { compose, followAll, type Mapping, SAME_NUMBERS } from "../document/mapping.ts";
import { type Course, extended, watchForFreeze } from "./course.ts";
import { type Fault, faultOf } from "./fault.ts";

export type Solve = (instance: Instance, options: SolveOptions) => Promise<Result>;

/** A result for an earlier instance. Its edges have followed the edits since. */
export interface Stale {
  readonly instance: Instance;
  readonly result: Result;
}

export function followResult(stale: Stale, mapping: Mapping, now: Instance): Stale {
  const edges = followAll(mapping, "edges", stale.result.edges, now);
  return edges === stale.result.edges ? stale : { ...stale, result: { ...stale.result, edges } };
}

export interface SolverState {
  readonly status: "idle" | "solving" | "solved" | "stopped" | "failed";
  /** Always for the current instance and method. While solving, the best answer so far. */
  readonly result?: Result;
  /**
   * While solving and until there is a result: the last answer to an earlier request. Views fade it
   * once it is `overdue`, so that answers which keep up with a drag do not flicker.
   */
  readonly stale?: Stale & { readonly overdue?: true };
  /** A drag is going on, and the full solve waits until it rests. */
  readonly hurried?: boolean;
  readonly progress?: Omit<Progress, "result">;
  /** How the search has gone since the user asked it to keep going. */
  readonly course?: Course;
  readonly fault?: Fault;
}

interface Wish extends Pick<UserDocument, "instance" | "algorithm" | "best"> {
  readonly trace: boolean;
  readonly dragging?: boolean;
}

interface Request extends Wish {
  /** Only a first answer is wanted, or the full solve, or a search for as long as it takes. */
  readonly depth: "first" | "full" | "endless";
  /** The best that it has led to so far. */
  found?: Result;
}

/** Cancelling can cost a new worker, so an outdated solve gets this long to end by itself. */
const GRACE_MS = 60;
const OVERDUE_MS = 100;
/** A full solve that takes no longer than this keeps up with a drag. */
const BRISK_MS = 10;
const REST_MS = 150;
/** The trace of a larger graph would take long to make, and is too large to play. */
const MOST_TRACED_EDGES = 100_000;

type Timer = "grace" | "overdue" | "rest";

export const improves = (algorithm: Algorithm = "best"): boolean =>
  OPTIMISERS.some((name) => name === algorithm);

/** Whether another solve of its instance might give another answer, such as a worse one. */
export const isProvisional = ({ plan, optimal, algorithm }: Result): boolean =>
  plan ? !plan.proven : !optimal && improves(algorithm);

/** The better plan, with what is proven of either. The known one wins a tie. */
function betterPlan(own: Result, known: Result): Result {
  const [a, b] = [own.plan, known.plan];
  if (!a || !b) return own;
  const isBetter = (a.penalty - b.penalty || own.edgeCost - known.edgeCost) < 0;
  const proof = { bound: Math.max(a.bound, b.bound), proven: a.proven || b.proven };
  return {
    ...(isBetter ? own : known),
    stopped: own.stopped,
    plan: { ...(isBetter ? a : b), ...proof },
  };
}

/** Any method takes in the bound of another answer. Only one that improves takes its forest too. */
function aidedBy(own: Result, other: Result | Bounded | undefined): Result {
  if (!other) return own;
  if (own.plan) return "unmet" in other ? betterPlan(own, other) : own;
  const bound = { ...own, cost: Infinity, lowerBound: other.lowerBound, optimal: false };
  return combineResults(own, "unmet" in other && improves(own.algorithm) ? other : bound);
}

/** The solves that a request takes, in order. */
function stagesOf(request: Request): SolveOptions[] {
  const { instance, algorithm, best, trace, depth, found } = request;
  if (depth === "endless") return [{ effort: "unlimited", start: found?.edges }];
  // Without the earlier forest, an improved answer would fall back to a rough one at every edit.
  const first = { effort: 0, start: best?.edges };
  if (depth === "first") return [first];
  // The full solve starts from nothing, so that it finds what a link to this instance would.
  if (instance.budget !== undefined) return found ? [{}] : [first, {}];
  const full = { algorithm, trace: trace && instance.edges.length <= MOST_TRACED_EDGES };
  return best && !found && improves(algorithm) ? [first, full] : [full];
}

/** Runs one solve at a time, and always comes round to the latest request. */
export class SolveScheduler {
  private solver: SolverState = { status: "idle" };
  private wanted?: Request;
  private running?: AbortController;
  /** From the instance that is being solved to the one that is wanted. */
  private sinceRun = SAME_NUMBERS;
  /** How long the last full solve took. */
  private lastMs = 0;
  private readonly timers = new Map<Timer, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly solve: Solve,
    private readonly report: (solver: SolverState) => void,
  ) {}

  /** Returns the solution to show from now on; later ones go to `report`. */
  request(wish: Wish, mapping = SAME_NUMBERS): SolverState {
    const { result, stale } = this.solver;
    const { running, wanted } = this;
    const last = result && wanted ? { instance: wanted.instance, result } : stale;
    // A solve that has answered and now only polishes is not worth waiting for.
    if (running && result && this.lastMs > GRACE_MS) running.abort();
    else if (running) this.start("grace", GRACE_MS, () => running.abort());
    const hurried = wish.dragging && this.lastMs > BRISK_MS && improves(wish.algorithm);
    this.wanted = { ...wish, depth: hurried ? "first" : "full" };
    this.sinceRun = compose(this.sinceRun, mapping);
    this.show({ status: "solving", stale: last && followResult(last, mapping, wish.instance) });
    this.cancel("rest");
    if (!running) void this.run();
    return this.solver;
  }

  /** Takes in a result from elsewhere, and returns the solution to show. */
  learn(other: Result): SolverState {
    const { wanted, solver } = this;
    if (wanted && solver.result)
      this.show({ ...solver, result: (wanted.found = aidedBy(solver.result, other)) });
    return this.solver;
  }

  /** Goes on from the answer on show, until the proof, a stop or another request. */
  keepGoing(): void {
    const { wanted, running } = this;
    const { result, status } = this.solver;
    if (!wanted || !result || status === "solving") return;
    this.wanted = { ...wanted, depth: "endless", found: result };
    this.publish({ status: "solving", result, course: extended([], 0, result) });
    if (!running) void this.run();
  }

  /** Keeps the best answer so far, if there is one. */
  stop(): void {
    if (this.solver.status !== "solving") return;
    this.cancel("rest");
    const { result, course } = this.solver;
    this.publish({ status: "stopped", result, course });
    this.running?.abort();
  }

  private async run(): Promise<void> {
    const running = (this.running = new AbortController());
    // Requests made in one go, such as an instance and its method, are solved once.
    await Promise.resolve();
    this.cancel("grace");
    const request = this.wanted;
    this.sinceRun = SAME_NUMBERS;
    if (request && !running.signal.aborted) await this.attempt(request, running.signal);
    this.cancel("grace");
    this.running = undefined;
    if (!request || this.solver.status !== "solving") return;
    if (request !== this.wanted || running.signal.aborted) return this.run();
    this.start("rest", REST_MS, () => {
      this.wanted = { ...request, depth: "full" };
      void this.run();
    });
  }

  private async attempt(request: Request, signal: AbortSignal): Promise<void> {
    const { instance, best, depth } = request;
    const { budget } = instance;
    const algorithm = (budget === undefined && request.algorithm) || "best";
    const solve: Solve =
      budget === undefined
        ? this.solve
        : async (_, options) =>
            (await import("./planner.ts")).solveWithin(instance, budget, options);
    const started = performance.now();
    const isFrozen = watchForFreeze();
    const take = (given: Result): void => {
      const [known, result] = [request.found, { ...given, algorithm }];
      // A search that goes on has no trace of its own, and must not replace a forest by its equal.
      const both =
        known && depth === "endless" && !result.plan
          ? aidedBy(known, result)
          : aidedBy(result, known);
      request.found = aidedBy(both, best);
    };
    const tell = (news: SolverState): void => {
      const { wanted } = this;
      const { status, stale, course } = this.solver;
      const result = request.found;
      if (signal.aborted || status !== "solving" || !wanted) return;
      if (request === wanted) {
        const seconds = (performance.now() - started) / 1e3;
        const shown = result ? { result } : news.status === "solving" && { stale };
        this.publish({
          ...news,
          ...shown,
          course: course && result && extended(course, seconds, result),
        });
      } else if (result && wanted.depth !== "endless") {
        this.cancel("overdue");
        const late = followResult({ instance, result }, this.sinceRun, wanted.instance);
        this.publish({ status: "solving", stale: late });
      }
    };
    const onProgress = ({ result, ...progress }: Progress): void => {
      if (result) take(result);
      tell({ status: "solving", progress });
      if (depth === "endless" && isFrozen()) this.stop();
    };
    try {
      const stages = stagesOf(request);
      for (const options of stages) {
        take(await solve(instance, { ...options, signal, onProgress }));
        const isDone = options === stages.at(-1) && depth !== "first";
        tell(isDone ? { status: "solved" } : { status: "solving", hurried: depth === "first" });
        if (request !== this.wanted) break;
      }
    } catch (error) {
      tell({ status: "failed", fault: faultOf(error, instance) });
    }
    const isCutShort = signal.aborted || request !== this.wanted;
    if (depth === "full")
      this.lastMs = Math.max(performance.now() - started, isCutShort ? this.lastMs : 0);
  }

  /** A timer that already runs is left to run. */
  private start(timer: Timer, ms: number, then: () => void): void {
    if (this.timers.has(timer)) return;
    const ring = (): void => {
      this.timers.delete(timer);
      then();
    };
    this.timers.set(timer, setTimeout(ring, ms));
  }

  private cancel(timer: Timer): void {
    clearTimeout(this.timers.get(timer));
    this.timers.delete(timer);
  }

  private show(solver: SolverState): void {
    this.solver = solver;
    const { stale } = solver;
    if (!stale || stale.overdue) return this.cancel("overdue");
    this.start("overdue", OVERDUE_MS, () =>
      this.publish({ ...this.solver, stale: { ...stale, overdue: true } }),
    );
  }

  private publish(solver: SolverState): void {
    this.show(solver);
    this.report(solver);
  }
}
