import { withRelated } from "../../../figure/items.ts";
import { sceneAt } from "../../../figure/moats/scene.ts";
import type { Hit } from "../../../figure/picture/hit.ts";
import { type Answer, sceneOf } from "../../../figure/picture/scene.ts";
import type { Scene } from "../../../figure/picture/types.ts";
import type { Instance } from "../../../wasm/src/entries/instance.ts";
import { type Answered, standingEdges } from "../../state/carry.ts";
import type { State, Store } from "../../state/store.ts";
import { Signal } from "../signal.ts";

/** Changes a scene: adds marks, or says which edges count as built. */
export type SceneFilter = (scene: Scene, state: State) => Scene;

/** How the graph answers the pointer. */
export interface Interaction {
  /** A click or a tap that was no drag. */
  readonly pick?: (hit: Hit | undefined, event: MouseEvent) => void;
  /** Whether a press starts a drag of the part's own, rather than a pan. */
  readonly grabs?: (hit: Hit | undefined, event: MouseEvent | TouchEvent) => boolean;
}

/** An earlier answer, as far as its edges are still there under the same numbers. */
function carriedOver(instance: Instance, stale: Answered | undefined): Answer | undefined {
  return stale && { ...stale.result, edges: standingEdges(stale, instance) };
}

function sceneOfState({ doc: { instance, layout }, solver, selection, pointed }: State): Scene {
  return {
    ...sceneOf(instance, solver.result ?? carriedOver(instance, solver.stale), layout),
    stale: solver.stale?.overdue ?? false,
    selection,
    pointed: withRelated(instance, pointed),
  };
}

/** Where the parts of the page get a say in the graph. Each call returns its own undoing. */
export class Stage {
  private readonly filters = new Set<SceneFilter>();
  private readonly interactions = new Set<Interaction>();
  /** Send this when something that a filter reads, outside the store, has changed. */
  readonly changed = new Signal();

  constructor(private readonly store: Store) {}

  /** What the graph shows now, which is also what an export should show. */
  get scene(): Scene {
    const { state } = this.store;
    const played = sceneAt(sceneOfState(state), state.solver.result, state.cursor);
    return [...this.filters].reduce((scene, filter) => filter(scene, state), played);
  }

  /** The latest one wins. */
  get interaction(): Interaction {
    return [...this.interactions].at(-1) ?? {};
  }

  filter(filter: SceneFilter): () => void {
    this.filters.add(filter);
    this.changed.send();
    return () => {
      this.filters.delete(filter);
      this.changed.send();
    };
  }

  interact(interaction: Interaction): () => void {
    this.interactions.add(interaction);
    return () => this.interactions.delete(interaction);
  }
}
