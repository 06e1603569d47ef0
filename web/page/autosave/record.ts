// A document as it is stored, in version 2. Browsers hold such records for good.
import { checkInstance, graphOf, type Instance } from "../../../wasm/instance/index.ts";
import type { Positions } from "../../figure/layout/stress.ts";
import type { UserDocument } from "../document/document.ts";

/** Each is stored under a key of its own, and written only when it has changed. */
const LARGE_PARTS = [
  "vertices",
  "edges",
  "demands",
  "layout",
  "text",
  "best",
  "sinceRead",
  "sources",
] as const;
export const PARTS = ["head", ...LARGE_PARTS] as const;
export type Part = (typeof PARTS)[number];

/** The small fields, and all that a list of drawings shows. */
export interface Head extends Pick<UserDocument, "name" | "algorithm" | "story"> {
  readonly version: 2;
  /** In milliseconds since 1970. */
  readonly editedAt: number;
  readonly instance: Omit<Instance, "vertices" | "edges" | "demands">;
  readonly counts: Record<"vertices" | "edges" | "demands", number>;
}

export function partsOf(doc: UserDocument, editedAt: number): Record<Part, unknown> {
  const { name, algorithm, story, layout, text, best, sinceRead, sources } = doc;
  const { vertices, edges, demands, ...instance } = doc.instance;
  const counts = {
    vertices: graphOf(doc.instance).ids.length,
    edges: edges.length,
    demands: demands.length,
  };
  const head: Head = { version: 2, editedAt, name, algorithm, story, instance, counts };
  return { head, vertices, edges, demands, layout, text, best, sinceRead, sources };
}

/** JSON is several times quicker than a browser's own way to store objects, but cannot hold bytes. */
export function encodePart(part: Part, value: unknown): unknown {
  if (value === undefined || part === "sources") return value ?? null;
  if (part !== "layout") return JSON.stringify(value);
  const { x, y } = value as Positions;
  return JSON.stringify({ x: [...x], y: [...y] });
}

const decodePart = (stored: unknown): unknown =>
  typeof stored === "string" ? JSON.parse(stored) : (stored ?? undefined);

/** Nothing, if it is damaged or of a later version. */
export function decodeHead(stored: unknown): Head | undefined {
  try {
    const head = decodePart(stored) as Head;
    return head.version === 2 && Number.isFinite(head.editedAt) ? head : undefined;
  } catch {
    return undefined;
  }
}

export function toPositions({ x, y }: Record<"x" | "y", ArrayLike<number>>): Positions {
  return { x: Float64Array.from(x), y: Float64Array.from(y) };
}

/** `stored` is in the order of PARTS. Throws if it is damaged. */
export function decodeDocument(
  { name, algorithm, story, instance }: Head,
  stored: unknown[],
): UserDocument {
  const parts = Object.fromEntries(LARGE_PARTS.map((part, i) => [part, decodePart(stored[i + 1])]));
  const { vertices, edges, demands } = parts;
  const { layout, text, best, sinceRead, sources } = parts as Partial<UserDocument>;
  return {
    instance: checkInstance({ ...instance, vertices, edges, demands }),
    layout: layout && toPositions(layout),
    // JSON writes Infinity as null.
    best: best && { ...best, cost: best.cost ?? Infinity },
    ...{ name, algorithm, story, text, sinceRead, sources },
  };
}
