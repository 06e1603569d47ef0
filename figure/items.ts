/** Things in an instance, each by its number: vertices as in `Graph`, the rest by list position. */
export interface Items {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly demands: readonly number[];
  readonly rules: readonly number[];
}

export const ITEM_KINDS = ["vertices", "edges", "demands", "rules"] as const;

export const NO_ITEMS: Items = { vertices: [], edges: [], demands: [], rules: [] };

export function items(some: Partial<Items> = {}): Items {
  return { ...NO_ITEMS, ...some };
}

export function sameItems(a: Items, b: Items): boolean {
  return ITEM_KINDS.every(
    (kind) => a[kind].length === b[kind].length && a[kind].every((item, i) => item === b[kind][i]),
  );
}
