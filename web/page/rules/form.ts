import type { Demand, Instance, Path, Rule } from "../../../wasm/instance/index.ts";
import { changeDemand, changeRule } from "../document/edits/penalties.ts";
import type { Store } from "../document/store.ts";
import { type Fault, faultOf } from "../solving/solver.ts";
import { isolate } from "./isolate.ts";

export interface Penalties {
  demands: Demand;
  rules: Rule;
}
export type List = keyof Penalties;

/** What stands in a field in place of its value. */
export interface Typed {
  readonly text: string;
  /** Why it cannot be used. */
  readonly problem?: string;
}

/** The start of a message, which names the item. Beside the field it goes without saying. */
const SUBJECT = /^(?:Rule \d+ \(\w+\):|Demand "(?:[^"\\]|\\.)*":) /;

export function withoutSubject(message: string): string {
  return message.replace(SUBJECT, "").replace(/^[a-z](?!\()/, (first) => first.toUpperCase());
}

/**
 * A demand or a rule while it is edited. Whatever can be written to a file goes to the store at
 * once, even if it breaks an axiom. The rest, such as charges that do not add up yet, waits here.
 */
export class Form<Item extends Demand | Rule> {
  /** As shown. */
  item: Item;
  /** Goes up with every change to the form. */
  revision = 0;
  private refusal?: Fault;
  private readonly typed = new Map<string, Typed & { path: Path }>();

  constructor(
    readonly store: Store,
    readonly list: List,
    public index: number,
    /** As the store has it. */
    public saved: Item,
    private readonly listener: () => void,
  ) {
    this.item = saved;
  }

  private changed(): void {
    this.revision++;
    this.listener();
  }

  /** Whether something has been entered that the instance does not hold. */
  get unfinished(): boolean {
    return this.refusal !== undefined || [...this.typed.values()].some(({ problem }) => problem);
  }

  /** The solver's complaint, if it is about this item. */
  get fault(): Fault | undefined {
    const { fault } = this.store.state.solver;
    const [list, index] = fault?.place.path ?? [];
    return list === this.list && index === this.index ? fault : undefined;
  }

  /** Changes in a row to the same `field` undo as one. */
  propose(item: Item, field?: Path): void {
    this.item = item;
    try {
      isolate(item);
      const { instance } = this.store;
      const edit =
        "kind" in item
          ? changeRule(instance, this.index, item)
          : changeDemand(instance, this.index, item);
      const same = JSON.stringify(item) === JSON.stringify(this.saved);
      [this.saved, this.refusal] = [same ? this.saved : item, undefined];
      const gesture = field && JSON.stringify([this.list, this.index, field]);
      if (!same) this.store.edit({ ...edit, gesture });
    } catch (error) {
      this.refusal = faultOf(error);
    }
    this.changed();
  }

  typedAt(path: Path): Typed | undefined {
    return this.typed.get(JSON.stringify(path));
  }

  /** Without `typed`, the field shows its value again. */
  type(path: Path, typed?: Typed): void {
    if (typed) this.typed.set(JSON.stringify(path), { ...typed, path });
    else this.typed.delete(JSON.stringify(path));
    this.changed();
  }

  /** Back to what the instance holds. */
  revert(): void {
    this.typed.clear();
    [this.item, this.refusal] = [this.saved, undefined];
    this.changed();
  }

  /** What is wrong in one of the item's fields or, without a field, with the item as a whole. */
  problem(field?: string): string | undefined {
    const typed = [...this.typed.values()].find(
      ({ path, problem }) => problem && path[0] === field,
    );
    const fault = this.refusal ?? this.fault;
    if (typed || !fault || fault.place.path?.[2] !== field) return typed?.problem;
    return withoutSubject(fault.message);
  }
}

/** Keeps each item's form for as long as the item stays as that form last saw it. */
export class Forms {
  private readonly byPlace = new Map<string, Form<Demand | Rule>>();
  private readonly byItem = new WeakMap<object, Form<Demand | Rule>>();

  constructor(
    private readonly store: Store,
    private readonly changed: () => void,
  ) {}

  of<L extends List>(list: L, index: number): Form<Penalties[L]> {
    const item = itemsOf(this.store.instance, list)[index];
    const place = `${list} ${index}`;
    // Other edits move an item along its list, or replace it by an equal one.
    const form =
      [this.byItem.get(item), this.byPlace.get(place)].find(
        (known) =>
          known?.saved === item ||
          (known?.index === index && JSON.stringify(known.saved) === JSON.stringify(item)),
      ) ?? new Form<Demand | Rule>(this.store, list, index, item, this.changed);
    [form.index, form.saved] = [index, item];
    this.byItem.set(item, form);
    this.byPlace.set(place, form);
    return form as Form<Penalties[L]>;
  }
}

export function itemsOf<L extends List>(instance: Instance, list: L): Penalties[L][] {
  return (instance[list] ?? []) as Penalties[L][];
}
