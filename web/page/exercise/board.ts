// The picture that a student works on.
import type { Choice } from "../../course/exercise/attempt.ts";
import type { Exercise } from "../../course/exercise/exercise.ts";
import type { Option } from "../../course/exercise/question.ts";
import type { Items } from "../../figure/items.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import type { Workspace } from "../controls/view.ts";
import { Store } from "../document/store.ts";
import { Stage } from "../viewport/stage.ts";
import { Viewport } from "../viewport/viewport.ts";

const GROWTH_MS = 700;

/** A workspace of its own: the element's keeps the author's instance, and none of its panels show. */
export function boardFor({ instance, result }: Exercise, outer: Workspace): Workspace {
  const store = new Store(() => Promise.resolve(result));
  const stage = new Stage(store);
  const graph = new Viewport(store, stage);
  store.open({ instance });
  graph.element.setAttribute("aria-label", instance.title ?? "Graph");
  return { ...outer, store, stage, graph };
}

export function itemsOf(options: readonly Option[], choice: Choice): Partial<Items> {
  return {
    edges: choice.flatMap((i) => options[i].edge ?? []),
    vertices: choice.flatMap((i) => options[i].vertices ?? []),
  };
}

/** The number of the option that a click means, or -1. */
export function optionAt(options: readonly Option[], hit: Hit | undefined): number {
  return options.findIndex(({ edge, vertices }) =>
    hit?.kind === "edges"
      ? edge === hit.index
      : hit?.kind === "vertices" && vertices?.includes(hit.index),
  );
}

/** Lets the moats grow from one step until a later one. Any other move of the cursor ends that. */
export function growTo(store: Store, from: number, to: number): void {
  const length = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : GROWTH_MS;
  const start = performance.now();
  let { cursor } = store.state;
  const tick = (): void => {
    if (store.state.cursor !== cursor) return;
    const fraction = (performance.now() - start) / length;
    store.seek((cursor = fraction < 1 ? { step: from, fraction } : { step: to, fraction: 0 }));
    if (fraction < 1) requestAnimationFrame(tick);
  };
  tick();
}
