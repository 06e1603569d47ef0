import { type ErrorCode, PrizeForestError } from "./errors.ts";
import { show, suggest } from "./wording.ts";

export type Path = (string | number)[];
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A `Map` or the like would read as having no entries. */
export function isPlain(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

/** One untrusted object of an instance. Every check names the item, the field and the value. */
export class Item {
  readonly fields: Fields;

  constructor(
    value: unknown,
    private readonly path: Path,
    /** Called only for a message. */
    private readonly label: () => string,
  ) {
    if (!isPlain(value)) this.fail([], `expected an object, but it is ${show(value)}.`);
    this.fields = value;
  }

  fail(within: Path, problem: string, column?: number, code: ErrorCode = "invalid"): never {
    const path = [...this.path, ...within];
    const place = column === undefined ? { path } : { path, column };
    throw new PrizeForestError(code, `${this.label()}: ${problem}`, place);
  }

  has(field: string): boolean {
    return this.fields[field] !== undefined;
  }

  allowOnly(known: readonly string[]): void {
    for (const field in this.fields) {
      if (!known.includes(field) && this.has(field)) {
        this.fail([field], `unknown field ${show(field)}. ${suggest(field, known)}`);
      }
    }
  }

  /** Each check below takes a field, or with `key` one entry of that field. */
  id(field: string, key?: number): string {
    const value = this.valueAt(field, key);
    if (typeof value === "string") return value;
    if (typeof value !== "number") return this.reject("a name", field, key);
    // Past 2^53, two different numerals may already have been read as one number.
    const isExact = Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    return isExact ? String(value) : this.reject("in quotes at this size", field, key);
  }

  text(field: string): string {
    const value = this.fields[field];
    return typeof value === "string" ? value : this.reject("text", field);
  }

  flag(field: string): boolean {
    const value = this.fields[field];
    return typeof value === "boolean" ? value : this.reject("true or false", field);
  }

  finite(field: string): number {
    const value = this.fields[field];
    return Number.isFinite(value) ? (value as number) : this.reject("a finite number", field);
  }

  amount(field: string, key?: string | number): number {
    const value = this.valueAt(field, key);
    return isAmount(value) ? value : this.reject("a finite number, not negative", field, key);
  }

  integer(field: string, key?: string): number {
    const value = this.valueAt(field, key);
    if (Number.isSafeInteger(value)) return value as number;
    return this.reject("a whole number below 2^53", field, key);
  }

  positiveInteger(field: string): number {
    const value = this.integer(field);
    return value >= 1 ? value : this.reject("at least 1", field);
  }

  list(field: string): unknown[] {
    const value = this.fields[field];
    return Array.isArray(value) ? value : this.reject("a list", field);
  }

  ids(field: string): string[] {
    return Array.from(this.list(field), (_, index) => this.id(field, index));
  }

  keys(field: string): string[] {
    const value = this.fields[field];
    return isPlain(value) ? Object.keys(value) : this.reject("an object of numbers", field);
  }

  private valueAt(field: string, key?: string | number): unknown {
    return key === undefined ? this.fields[field] : (this.fields[field] as Fields)[key];
  }

  private reject(expected: string, field: string, key?: string | number): never {
    const entry = typeof key === "number" ? `entry ${key + 1}` : `the value for ${show(key)}`;
    const subject = key === undefined ? `"${field}"` : `${entry} in "${field}"`;
    const problem = `${subject} must be ${expected}, but it is ${show(this.valueAt(field, key))}.`;
    this.fail(key === undefined ? [field] : [field, key], problem);
  }
}
