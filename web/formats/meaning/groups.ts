// Named rules from a column: one grant or cap for each village.
import { type Fields, show } from "../../../wasm/instance/index.ts";
import { isMissing, toText } from "../attribute-names.ts";
import type { Cells } from "./cells.ts";

interface Group {
  grant?: number;
  cap?: number;
  /** The weight of each, by its place among the table's demands. */
  members: Map<number, number>;
}

/** Zone 2 comes before Zone 10, whatever the machine's language. */
const sortKey = (name: string): string =>
  name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

export class Groups {
  private readonly byName = new Map<string, Group>();

  constructor(private readonly cells: Cells) {}

  /** The row's demand joins its group, if it has one. Under a cap, its penalty is its weight there. */
  add(row: number, place: number, demand: Fields): boolean {
    const { cells, byName } = this;
    const cell = cells.roles.group?.cells[row];
    const value = isMissing(cell) ? undefined : toText(cell)?.trim().normalize();
    if (!value) return false;
    // "Zone 3" says more than "3".
    const name = /^\d+$/.test(value) ? `${cells.roles.group?.name} ${value}` : value;
    const group: Group = byName.get(name) ?? { members: new Map() };
    for (const role of ["grant", "cap"] as const) {
      const amount = cells.amount(role, row) ?? group[role];
      if (amount !== (group[role] ??= amount))
        cells.fail(
          row,
          `the ${role} of ${show(name)} is ${amount} here, but ${group[role]} in an earlier row.`,
        );
    }
    byName.set(name, group);
    group.members.set(place, Number(demand.penalty ?? 0));
    return true;
  }

  /** Moves the penalties under a cap into it, and gives the rules once the demands have their ids. */
  finish(demands: Fields[]): (ids: unknown[]) => Fields[] {
    const { cells, byName } = this;
    const has = (role: "grant" | "cap"): unknown => cells.roles[role] ?? cells.formulas[role];
    const by = `Each value of ${show(cells.roles.group?.name)} is a rule of that name`;
    if (has("grant"))
      cells.note(`${by}, whose grant is lost if any of its rows is unmet: ${byName.size} in all.`);
    if (has("cap"))
      cells.note(`${by}, which caps the penalties of its rows: ${byName.size} in all.`);
    for (const { cap, members } of byName.values())
      if (cap !== undefined) for (const place of members.keys()) delete demands[place].penalty;
    return (ids) =>
      [...byName]
        .sort(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : 1))
        .flatMap(([name, { grant, cap, members }]) => {
          const weights = [...members].map(
            ([place, weight]) => [String(ids[place]), weight] as const,
          );
          return [
            ...(grant === undefined
              ? []
              : [{ name, kind: "any", demands: weights.map(([id]) => id), penalty: grant }]),
            ...(cap === undefined
              ? []
              : [{ name, kind: "capped", weights: Object.fromEntries(weights), cap }]),
          ];
        });
  }
}
