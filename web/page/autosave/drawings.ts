// The drawings that this browser keeps, in IndexedDB. All that is here may throw or reject, where
// the storage is blocked or full.
import { createStore, delMany, getMany, keys, promisifyRequest } from "idb-keyval";
import type { UserDocument } from "../document/document.ts";
import {
  decodeDocument,
  decodeHead,
  encodePart,
  type Head,
  type Part,
  PARTS,
  partsOf,
} from "./record.ts";
import { readVersion1, VERSION_1_PREFIX } from "./version-1.ts";

const SHELF = createStore("prize-forest", "drawings");
/** In localStorage: what a tab had not yet stored when it was left. */
const JOURNAL_PREFIX = "prize-forest:unsaved:";
/** After a reload, the page before may hold its locks for a moment longer. */
const LOCK_WAIT_MS = 300;

const keyOf = (id: string, part: Part): string => `${part}:${id}`;
const keysOf = (id: string): string[] => PARTS.map((part) => keyOf(id, part));

/** Commits at once. WebKit freezes a page that is left, and its open transaction blocks the next. */
function put(entries: [string, unknown][]): Promise<void> {
  return SHELF("readwrite", (store) => {
    for (const [key, value] of entries) store.put(value, key);
    store.transaction.commit();
    return promisifyRequest(store.transaction);
  });
}

const claims = new Map<string, Drawing>();

/** One tab at a time may write a drawing. It keeps that right for as long as it lives. */
function lock(id: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    const hold = (): Promise<never> => new Promise(() => resolve(true));
    const signal = AbortSignal.timeout(LOCK_WAIT_MS);
    navigator.locks.request(`prize-forest:${id}`, { signal }, hold).catch(reject);
  }).catch(() => false);
}

/** A drawing that this tab may write. */
export class Drawing {
  /** The values that the storage is known to hold. */
  private readonly stored = new Map<string, unknown>();
  private journalled?: object;

  constructor(
    readonly id: string,
    public editedAt: number,
  ) {}

  static create(): Drawing {
    const drawing = new Drawing(crypto.getRandomValues(new Uint32Array(2)).join("-"), Date.now());
    claims.set(drawing.id, drawing);
    void lock(drawing.id);
    return drawing;
  }

  /** Takes note that the storage holds this or, without it, nothing. */
  holds(doc?: UserDocument): void {
    this.stored.clear();
    for (const [part, value] of doc ? this.changes(doc) : []) this.stored.set(part, value);
  }

  private changes(doc: UserDocument): [Part, unknown][] {
    const parts = partsOf(doc, this.editedAt);
    return PARTS.filter(
      (part) => !this.stored.has(part) || this.stored.get(part) !== parts[part],
    ).map((part) => [part, parts[part]]);
  }

  private entries(changes: [Part, unknown][]): [string, unknown][] {
    return changes.map(([part, value]) => [keyOf(this.id, part), encodePart(part, value)]);
  }

  async save(doc: UserDocument): Promise<void> {
    const [changes, { journalled }] = [this.changes(doc), this];
    for (const [part] of changes) this.stored.delete(part);
    await put(this.entries(changes));
    for (const [part, value] of changes) this.stored.set(part, value);
    if (journalled && journalled === this.journalled)
      localStorage.removeItem(JOURNAL_PREFIX + this.id);
  }

  /** A page that is being left cannot wait for IndexedDB. Its files' bytes do not fit in here. */
  journal(doc: UserDocument): void {
    const changes = this.changes(doc).map(([part, value]): [Part, unknown] => [
      part,
      part === "sources" ? undefined : value,
    ]);
    localStorage.setItem(JOURNAL_PREFIX + this.id, JSON.stringify(this.entries(changes)));
    this.journalled = {};
  }
}

/** A record that cannot be read is moved as it is, so that it is listed and not lost. */
async function migrate(id: string, record: string): Promise<void> {
  let read: ReturnType<typeof readVersion1>;
  try {
    read = readVersion1(record);
  } catch {
    return put([[keyOf(id, "head"), record]]);
  }
  await new Drawing(id, read.editedAt).save(read.doc);
}

/** Moves into IndexedDB what was left in the older kinds of storage. */
export async function gatherLeftovers(): Promise<void> {
  for (const storage of [localStorage, sessionStorage]) {
    for (const [key, record] of Object.entries<string>(storage)) {
      if (key.startsWith(JOURNAL_PREFIX)) await put(JSON.parse(record) as [string, unknown][]);
      else if (key.startsWith(VERSION_1_PREFIX))
        await migrate(key.slice(VERSION_1_PREFIX.length), record);
      else continue;
      if (storage.getItem(key) === record) storage.removeItem(key);
    }
  }
}

export interface Listed {
  readonly id: string;
  /** Left out where the record is damaged, or of a later version. */
  readonly head?: Head;
}

/** The one that was edited last comes first. */
export async function listDrawings(): Promise<Listed[]> {
  const prefix = keyOf("", "head");
  const found = (await keys<string>(SHELF)).filter((key) => key.startsWith(prefix));
  const heads = await getMany<unknown>(found, SHELF);
  return found
    .map((key, i) => ({ id: key.slice(prefix.length), head: decodeHead(heads[i]) }))
    .sort((a, b) => (b.head?.editedAt ?? 0) - (a.head?.editedAt ?? 0));
}

/** Nothing, if it is gone or cannot be read. */
export async function readDrawing(
  id: string,
): Promise<{ doc: UserDocument; head: Head } | undefined> {
  const stored = await getMany<unknown>(keysOf(id), SHELF);
  const head = decodeHead(stored[0]);
  try {
    return head && { doc: decodeDocument(head, stored), head };
  } catch {
    return undefined;
  }
}

/** Nothing, if another tab has it. */
export async function claimDrawing(id: string): Promise<Drawing | undefined> {
  if (!claims.has(id) && (await lock(id))) claims.set(id, new Drawing(id, 0));
  return claims.get(id);
}

export async function deleteDrawing(id: string): Promise<void> {
  claims.get(id)?.holds(undefined);
  await delMany(keysOf(id), SHELF);
}
