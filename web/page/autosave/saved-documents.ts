// The drawings that a browser keeps. Each has a key of its own, so a fault in one spares the rest.
import {
  checkInstance,
  demandVertices,
  graphOf,
  type Instance,
  memberIds,
} from "../../../wasm/instance/index.ts";
import type { Positions } from "../../figure/layout/stress.ts";
import type { UserDocument } from "../document/document.ts";

export type Shelf = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export interface SavedDocument {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  /** Left out where the record is damaged, or of a later version. */
  readonly doc?: UserDocument;
}

/** The stored format. Browsers hold records of this version for good. */
interface Stored {
  version: 1;
  savedAt: number;
  instance: unknown;
  name?: string;
  /**
   * As typed. It reads as `instance` if "current"; an edit made elsewhere leaves it "behind". After
   * such an edit it has an `instance` of its own: what it reads as or, if "broken", its basis.
   */
  text?: { source: string; state: "current" | "behind" | "broken"; instance?: unknown };
  /** Where the vertices were drawn, if the instance alone does not lead there. */
  layout?: { x: number[]; y: number[] };
}

const PREFIX = "prize-forest:drawing:";

function encode({ instance, name, text, layout }: UserDocument, savedAt: number): string {
  const stored: Stored = { version: 1, savedAt, instance, name };
  if (text) {
    const { source } = text;
    const own = text.instance ?? text.basis ?? instance;
    const state = !text.instance ? "broken" : own === instance ? "current" : "behind";
    stored.text = { source, state, instance: own === instance ? undefined : own };
  }
  if (layout) stored.layout = { x: [...layout.x], y: [...layout.y] };
  return JSON.stringify(stored);
}

/** Amounts and axioms are not judged: a drawing with a faulty rule is still the user's work. */
function checked(value: unknown): UserDocument["instance"] {
  const instance = value as UserDocument["instance"];
  checkInstance({ ...instance, demands: [], rules: [] });
  const { demands, rules = [] } = instance;
  const names = [
    ...demands.flatMap((demand) => [demand.id, ...demandVertices(demand)]),
    ...rules.flatMap(memberIds),
  ];
  if (names.some((name) => typeof name !== "string")) throw new TypeError("not a name");
  return instance;
}

/** Places that do not suit the instance are ignored. */
function suited({ x, y }: { x: unknown; y: unknown }, instance: Instance): Positions | undefined {
  const suits = (places: unknown): places is number[] =>
    Array.isArray(places) &&
    places.length === graphOf(instance).ids.length &&
    places.every(Number.isFinite);
  return suits(x) && suits(y) ? { x: Float64Array.from(x), y: Float64Array.from(y) } : undefined;
}

function decode(id: string, record: string): SavedDocument {
  try {
    const { version, savedAt, name, text, layout, ...rest } = JSON.parse(record) as Stored;
    const sound =
      version === 1 &&
      !Number.isNaN(new Date(savedAt).getTime()) &&
      typeof (name ?? "") === "string" &&
      (!text || typeof text.source === "string");
    if (!sound) return { id, savedAt: 0 };
    const instance = checked(rest.instance);
    const own = text?.instance ? checked(text.instance) : instance;
    const typed = text && {
      source: text.source,
      ...(text.state === "broken" ? { basis: own } : { instance: own }),
    };
    return {
      id,
      savedAt,
      doc: { instance, name, text: typed, layout: layout && suited(layout, instance) },
    };
  } catch {
    return { id, savedAt: 0 };
  }
}

/** Every method throws where the storage is blocked, and `save` also where it is full. */
export class SavedDocuments {
  /** What this tab last read or wrote, to tell when another tab has written since. */
  private readonly seen = new Map<string, string>();

  constructor(private readonly shelf: () => Shelf) {}

  /** The latest first. */
  list(): SavedDocument[] {
    const shelf = this.shelf();
    return Array.from({ length: shelf.length }, (_, i) => shelf.key(i) ?? "")
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => decode(key.slice(PREFIX.length), shelf.getItem(key) ?? ""))
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Reads a drawing in order to go on with it. */
  take(id: string): SavedDocument | undefined {
    const record = this.shelf().getItem(PREFIX + id);
    if (record === null) return undefined;
    this.seen.set(id, record);
    return decode(id, record);
  }

  /** Whether another tab has written over what this one last saw. */
  isOverwritten(id: string): boolean {
    const record = this.shelf().getItem(PREFIX + id);
    return record !== null && record !== this.seen.get(id);
  }

  /** Returns the id that it was saved under: a new one if another tab has changed that drawing. */
  save(id: string | undefined, doc: UserDocument, now: number): string {
    const shelf = this.shelf();
    const ours = id !== undefined && shelf.getItem(PREFIX + id) === this.seen.get(id);
    const target = ours ? id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const record = encode(doc, now);
    shelf.setItem(PREFIX + target, record);
    this.seen.set(target, record);
    return target;
  }

  remove(id: string): void {
    this.shelf().removeItem(PREFIX + id);
  }
}
