import { isBare } from "../../../wasm/instance/index.ts";
import { readGauges, type Trace } from "../../../wasm/solver/index.ts";
import { withRelated } from "../../figure/items.ts";
import { sceneAt } from "../../figure/moats/scene.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { GaugeBook, gaugedInstant, growsUntil, type Reading } from "../../figure/steps/gauges.ts";
import { Signal } from "../controls/signal.ts";
import type { State, Store } from "../document/store.ts";

/** Changes a scene: adds marks, or says which edges count as built. */
export type SceneFilter = (scene: Scene, state: State) => Scene;

/** How the graph answers the pointer. */
export interface Interaction {
  /** A click or a tap that was no drag. */
  readonly pick?: (hit: Hit | undefined, event: MouseEvent) => void;
  /** Whether a press starts a drag of the part's own, rather than a pan. */
  readonly grabs?: (hit: Hit | undefined, event: MouseEvent | TouchEvent) => boolean;
}

function sceneOfState({ doc: { instance, layout }, solver, selection, pointed }: State): Scene {
  return {
    ...sceneOf(instance, solver.result ?? solver.stale?.result, layout),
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

  private book?: GaugeBook;
  /** Shown until the core has answered for a new step, so that the bars do not blink. */
  private lastGauges?: readonly Reading[];
  /** Work that began as a bare network keeps its names and costs while demands are added. */
  private beganBare = false;

  constructor(private readonly store: Store) {
    store.subscribe(({ doc: { instance }, openings }, before) => {
      if (openings !== before.openings)
        this.beganBare = isBare(instance) && instance.edges.length > 0;
    });
  }

  /** What the graph shows now, which is also what an export should show. */
  get scene(): Scene {
    const { state } = this.store;
    const played = sceneAt(sceneOfState(state), state.solver.result, state.cursor);
    const labelled = played.labelled || this.beganBare;
    const staged: Scene = { ...played, labelled, ruleGauges: this.ruleGauges(state) };
    return [...this.filters].reduce((scene, filter) => filter(scene, state), staged);
  }

  /** For the present result's trace. `changed` tells when the core has answered. */
  gaugesOf(trace: Trace): GaugeBook {
    if (this.book?.trace !== trace) {
      this.book = new GaugeBook(this.store.instance, trace, readGauges, () => this.changed.send());
      this.lastGauges = undefined;
    }
    return this.book;
  }

  private ruleGauges({ doc, solver: { result }, cursor }: State): readonly Reading[] | undefined {
    const instant = result && cursor && gaugedInstant(doc.instance, result, cursor);
    if (!instant || !result.trace) return undefined;
    const book = this.gaugesOf(result.trace);
    const now = book.during(instant, growsUntil(result, cursor, instant))?.rules;
    return book.failure ? undefined : (this.lastGauges = now ?? this.lastGauges);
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
