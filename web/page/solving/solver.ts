import type { Instance, Place, PrizeForestError } from "../../../wasm/instance/index.ts";
import type { Evaluation, Progress, Result, SolveOptions } from "../../../wasm/solver/index.ts";
import { type Answered, betterOf, standingEdges } from "./carry.ts";
import { advanced, type Course, extended, watchForFreeze } from "./course.ts";

export type Solve = (instance: Instance, options: SolveOptions) => Promise<Result>;

export type Price = (instance: Instance, edges: number[]) => Promise<Evaluation>;
export type Settings = Pick<SolveOptions, "algorithm" | "trace" | "effort" | "timeLimit">;

export interface Fault {
  readonly message: string;
  readonly code?: PrizeForestError["code"];
  readonly place: Place;
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { message: String(error), place: {} };
  const { code, place } = error as Partial<PrizeForestError>;
  return { message: error.message, code, place: place ?? {} };
}

export interface SolverState {
  readonly status: "idle" | "solving" | "solved" | "stopped" | "failed";
  /** Always for the current instance and settings. While solving, the best answer so far. */
  readonly result?: Result;
  /**
   * While solving and until there is a result: the last answer to an earlier request. Views fade it
   * once it is `overdue`, so that answers which keep up with a drag do not flicker.
   */
  readonly stale?: Answered & { readonly overdue?: true };
  /** A drag is going on, and the full solve waits until it rests. */
  readonly hurried?: boolean;
  readonly progress?: Omit<Progress, "result">;
  /** How the search has gone since the user asked it to keep going. */
  readonly course?: Course;
  readonly fault?: Fault;
}

interface Request {
  readonly instance: Instance;
  readonly settings: Settings;
  /** Wants only a first answer: no improvement and no trace. */
  readonly hurried: boolean;
  /** Wants this answer improved for as long as it takes. */
  readonly beyond?: Result;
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

function optionsFor({ instance, settings, hurried }: Request): SolveOptions {
  if (hurried) return { ...settings, effort: 0, trace: false };
  return instance.edges.length > MOST_TRACED_EDGES ? { ...settings, trace: false } : settings;
}

const improves = ({ algorithm = "best" }: Settings): boolean => algorithm === "best";

/** Runs one solve at a time, and always comes round to the latest request. */
export class SolveScheduler {
  private solver: SolverState = { status: "idle" };
  private wanted?: Request;
  private running?: AbortController;
  /** How long the last full solve took. */
  private lastMs = 0;
  private readonly timers = new Map<Timer, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly solve: Solve,
    private readonly price: Price,
    private readonly report: (solver: SolverState) => void,
  ) {}

  /** Returns the solution to show from now on; later ones go to `report`. */
  request(instance: Instance, settings: Settings, dragging = false): SolverState {
    const { result, stale } = this.solver;
    const last = result && this.wanted ? { instance: this.wanted.instance, result } : stale;
    const slow = this.lastMs > BRISK_MS;
    const { running } = this;
    // A solve that has answered and now only polishes is not worth waiting for.
    if (running && result && this.lastMs > GRACE_MS) running.abort();
    else if (running) this.start("grace", GRACE_MS, () => running.abort());
    this.wanted = { instance, settings, hurried: dragging && slow && improves(settings) };
    this.show({ status: "solving", stale: last });
    this.cancel("rest");
    if (!running) void this.run();
    return this.solver;
  }

  /** Goes on from the answer on show, until the proof, a stop or another request. */
  keepGoing(): void {
    const { wanted, running } = this;
    const { result, status } = this.solver;
    if (!wanted || !result || status === "solving") return;
    this.wanted = { ...wanted, beyond: result };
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
    // Requests made in one go, such as an instance and its settings, are solved once.
    await Promise.resolve();
    this.cancel("grace");
    const request = this.wanted;
    const { signal } = running;
    if (request && !signal.aborted) {
      await (request.beyond
        ? this.search(request, request.beyond, signal)
        : this.attempt(request, signal));
    }
    this.cancel("grace");
    this.running = undefined;
    if (!request || this.solver.status !== "solving") return;
    if (request !== this.wanted || running.signal.aborted) return this.run();
    this.start("rest", REST_MS, () => {
      this.wanted = { ...request, hurried: false };
      void this.run();
    });
  }

  private async search(request: Request, result: Result, signal: AbortSignal): Promise<void> {
    const start = performance.now();
    const isFrozen = watchForFreeze();
    let course = extended([], 0, result);
    const hear = (news: SolverState, found?: Result): void => {
      if (signal.aborted || request !== this.wanted) return;
      if (found) result = advanced(result, found);
      course = extended(course, (performance.now() - start) / 1e3, result);
      this.publish({ ...news, result, course });
    };
    const onProgress = ({ result: found }: Progress): void => {
      hear({ status: "solving" }, found);
      if (isFrozen()) this.stop();
    };
    try {
      const options = { effort: "unlimited", signal, onProgress } as const;
      hear({ status: "solved" }, await this.solve(request.instance, options));
    } catch (error) {
      hear({ status: "failed", fault: faultOf(error) });
    }
  }

  private async attempt(request: Request, signal: AbortSignal): Promise<void> {
    const { instance, hurried } = request;
    const hear = (news: SolverState): void => {
      if (signal.aborted || this.solver.status !== "solving") return;
      if (request === this.wanted) this.publish(news);
      else if (news.result) {
        this.cancel("overdue");
        this.publish({ status: "solving", stale: { instance, result: news.result } });
      }
    };
    let carried =
      request === this.wanted ? (this.solver.result as Evaluation | undefined) : undefined;
    const interim = (found: Result): Result =>
      improves(request.settings) ? betterOf(found, carried) : found;
    /** Has the core price the earlier forest anew, while the solve is under way. */
    const carry = async ({ stale } = this.solver): Promise<void> => {
      if (!stale || !improves(request.settings)) return;
      // Whatever is wrong with the instance, the solve reports it.
      carried = await this.price(instance, standingEdges(stale, instance)).catch(() => undefined);
      const { result } = this.solver;
      if (result && request === this.wanted) hear({ ...this.solver, result: interim(result) });
    };
    const onProgress = ({ result: found, ...progress }: Progress): void => {
      const result = found ? interim(found) : this.solver.result;
      const shown = result ? { result } : { stale: this.solver.stale };
      hear({ status: "solving", progress, ...shown });
    };
    const start = performance.now();
    try {
      const solving = this.solve(instance, { ...optionsFor(request), signal, onProgress });
      const carrying = this.lastMs > BRISK_MS ? carry() : undefined;
      const [result] = await Promise.all([solving, hurried && carrying]);
      if (hurried) hear({ status: "solving", result: interim(result), hurried });
      else hear({ status: "solved", result });
    } catch (error) {
      hear({ status: "failed", fault: faultOf(error) });
    }
    if (hurried) return;
    this.lastMs = Math.max(performance.now() - start, signal.aborted ? this.lastMs : 0);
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
