import type { Demand, Instance, Rule } from "../../../wasm/instance/index.ts";
import { changeDemand, changeRule } from "../document/edits/penalties.ts";
import type { Store } from "../document/store.ts";
import { type Fault, faultOf, withoutSubject } from "../solving/fault.ts";

export interface Penalties {
  demands: Demand;
  rules: Rule;
}
export type List = keyof Penalties;

export function itemsOf<L extends List>(instance: Instance, list: L): Penalties[L][] {
  return (instance[list] ?? []) as Penalties[L][];
}

/** What a form holds and the instance does not. */
interface Pending<Item> {
  /** The item as it was entered, and why it cannot be used yet. */
  readonly draft?: { readonly item: Item; readonly refusal: Fault };
  /** What is typed to find a member of a long list. */
  readonly sought?: string;
}

/** By the item that the instance has, so it lasts until an edit changes that very item. */
const pendings = new WeakMap<Demand | Rule, Pending<Demand | Rule>>();

/**
 * A demand or a rule while it is edited. Whatever can be written to a file goes to the store at
 * once, even if it breaks an axiom. The rest, such as charges that do not add up yet, waits here.
 */
export class Form<Item extends Demand | Rule> {
  constructor(
    readonly store: Store,
    readonly list: List,
    readonly index: number,
    private readonly changed: () => void,
  ) {}

  /** As the store has it. */
  get saved(): Item {
    return itemsOf(this.store.instance, this.list)[this.index] as Item;
  }

  get pending(): Pending<Item> | undefined {
    return pendings.get(this.saved) as Pending<Item> | undefined;
  }

  /** As shown. */
  get item(): Item {
    return this.pending?.draft?.item ?? this.saved;
  }

  /** The solver's complaint, if it is about this item. */
  get fault(): Fault | undefined {
    const { fault } = this.store.state.solver;
    const [list, index] = fault?.place.path ?? [];
    return list === this.list && index === this.index ? fault : undefined;
  }

  hold(changes: Pending<Item>): void {
    pendings.set(this.saved, { ...this.pending, ...changes });
    this.changed();
  }

  propose(item: Item, gesture?: string): void {
    const { store, index } = this;
    const sought = this.pending?.sought;
    this.revert();
    if (JSON.stringify(item) === JSON.stringify(this.saved)) return;
    const { instance } = store;
    try {
      const edit =
        "kind" in item ? changeRule(instance, index, item) : changeDemand(instance, index, item);
      store.edit({ ...edit, gesture });
      this.hold({ sought });
    } catch (error) {
      // The start of a formula may have been a whole one, but it is not what was meant.
      if (gesture) store.cancelGesture(gesture);
      this.hold({ draft: { item, refusal: faultOf(error) } });
    }
  }

  /** Back to what the instance holds. */
  revert(): void {
    this.hold({ draft: undefined });
  }

  /** What is wrong in one of the item's fields or, without a field, with the item as a whole. */
  problem(field?: string): string | undefined {
    const fault = this.pending?.draft?.refusal ?? this.fault;
    return fault && fault.place.path?.[2] === field ? withoutSubject(fault.message) : undefined;
  }
}
