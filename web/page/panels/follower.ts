import type { Instance } from "../../../wasm/instance/index.ts";
import type { Store } from "../document/store.ts";
import { faultOf } from "../solving/fault.ts";

/** Lets a drag or a run of typing go by before costly work starts. */
export const REST_MS = 120;
/** On a larger graph the work waits to be asked for. */
export const MOST_EDGES_UNASKED = 3000;

export type Analyse<Value> = (
  instance: Instance,
  signal: AbortSignal,
  show: (value: Value) => void,
) => Promise<void>;

/** Keeps some further work on the instance up to date, for as long as a view shows it. */
export class Follower<Value> {
  /** The latest that the work has shown, and the instance that it is about. */
  shown?: { readonly instance: Instance; readonly value: Value };
  /** Why the work on the current instance failed. */
  fault?: string;
  waitsToBeAsked = false;

  private running?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private finished?: Instance;

  constructor(
    private readonly analyse: Analyse<Value>,
    private readonly changed: () => void,
    /** Gives one and the same instance for all that make no difference to the work. */
    private readonly essence = (instance: Instance): Instance => instance,
  ) {}

  /** Returns the function that ends it. */
  follow(store: Store): () => void {
    let followed = this.essence(store.instance);
    const leave = store.subscribe((state, before) => {
      if (state.openings !== before.openings) this.shown = undefined;
      const now = this.essence(store.instance);
      if (now !== followed) this.consider((followed = now), REST_MS);
    });
    if (this.finished !== followed) this.consider(followed, 0);
    return () => {
      leave();
      this.stop();
    };
  }

  async start(instance: Instance): Promise<void> {
    this.stop();
    const { signal } = (this.running = new AbortController());
    this.waitsToBeAsked = false;
    this.fault = undefined;
    this.changed();
    try {
      await this.analyse(instance, signal, (value) => {
        if (signal.aborted) return;
        this.shown = { instance, value };
        this.changed();
      });
    } catch (error) {
      if (!signal.aborted) [this.shown, this.fault] = [undefined, faultOf(error, instance).message];
    }
    if (!signal.aborted) this.finished = instance;
    this.changed();
  }

  private consider(instance: Instance, delay: number): void {
    this.stop();
    this.fault = this.finished = undefined;
    this.waitsToBeAsked = instance.edges.length > MOST_EDGES_UNASKED;
    if (this.waitsToBeAsked) this.shown = undefined;
    else this.timer = setTimeout(() => void this.start(instance), delay);
    this.changed();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.running?.abort();
  }
}
