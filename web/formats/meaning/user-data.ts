// The user's own columns, as the values that an instance keeps.
import type { UserData } from "../../../wasm/instance/index.ts";
import { isMissing, readYesNo, toNumber } from "../attribute-names.ts";
import type { Column } from "../tables.ts";

const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** Undefined for a row that has nothing in these columns. */
export function dataReader(
  columns: Column[],
  isSheet: boolean,
): (row: number) => UserData | undefined {
  const taken = new Set<string>();
  const fields = columns.map((column) => {
    let { name } = column;
    for (let copy = 2; taken.has(name); copy++) name = `${column.name} (${copy})`;
    taken.add(name);
    return { name, valueAt: typed(column, isSheet) };
  });
  return (row) => {
    let data: UserData | undefined;
    for (const { name, valueAt } of fields) {
      const value = valueAt(row);
      if (value === undefined) continue;
      // Assigning to this name would set the object's prototype.
      if (name === "__proto__") data = { ...data, [name]: value };
      else (data ??= {})[name] = value;
    }
    return data;
  };
}

/** Text becomes what its file declared. Undeclared, it becomes numbers if nothing is lost by that. */
function typed({ cells, type }: Column, isSheet: boolean): (row: number) => unknown {
  const isNumbers = type
    ? type === "number"
    : isSheet && cells.every((cell) => PLAIN_NUMBER.test(String(cell)) || isMissing(cell));
  return (row) => {
    const cell = cells[row];
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : String(cell);
    if (typeof cell === "object") return JSON.parse(JSON.stringify(cell)) as unknown;
    if (typeof cell !== "string") return cell;
    if (type === "boolean") return readYesNo(cell) ?? cell;
    if (!isNumbers) return isSheet && cell === "" ? undefined : cell;
    const number = toNumber(cell);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    return isMissing(cell) ? undefined : cell;
  };
}
