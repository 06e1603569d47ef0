/** Whether the id looks like one that nobody chose. */
export function isDefaultDemandId(id: string): boolean {
  return /^d\d+(_\d+)?$/.test(id);
}

/** The id that the demand at `index` gets when it has none: d1, d2, ... by its place in the list. */
export function defaultDemandId(index: number, taken?: { has(id: string): boolean }): string {
  let id = `d${index + 1}`;
  for (let copy = 2; taken?.has(id); copy++) id = `d${index + 1}_${copy}`;
  return id;
}
