import { checkLimit, LIMITS } from "./limits.ts";

const DIGIT_ZERO = 48;

/** The number that an id such as "0" or "417" spells, or -1. "007" is a different id from "7". */
function spelledNumber(id: string): number {
  const length = id.length;
  if (length === 0 || length > 8 || (length > 1 && id.charCodeAt(0) === DIGIT_ZERO)) return -1;
  let value = 0;
  for (let i = 0; i < length; i++) {
    const digit = id.charCodeAt(i) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Numbers vertex ids in order of arrival. Large graphs have numerals as ids, which skip hashing. */
export class VertexTable {
  /** It has gaps until the listed vertices have all arrived. */
  readonly ids: string[];
  private count = 0;
  private readonly byName = new Map<string, number>();
  /** Holds index + 1, so that a fresh array is empty. */
  private readonly byNumeral: Int32Array;

  constructor(listedCount: number, edgeCount: number) {
    this.ids = new Array<string>(listedCount);
    this.byNumeral = new Int32Array(Math.max(listedCount, 2 * edgeCount) + 1);
  }

  /** -1 if unknown. */
  indexOf(id: string): number {
    const numeral = spelledNumber(id);
    if (numeral >= 0 && numeral < this.byNumeral.length) return this.byNumeral[numeral] - 1;
    return this.byName.get(id) ?? -1;
  }

  get(id: string): number | undefined {
    const index = this.indexOf(id);
    return index < 0 ? undefined : index;
  }

  /** The id's index, which is a new one if the id is. */
  intern(id: string): number {
    const known = this.indexOf(id);
    return known >= 0 ? known : this.add(id);
  }

  private add(id: string): number {
    const index = this.count++;
    if (this.count > LIMITS.vertices) checkLimit("vertices", this.count);
    const numeral = spelledNumber(id);
    if (numeral >= 0 && numeral < this.byNumeral.length) this.byNumeral[numeral] = index + 1;
    else this.byName.set(id, index);
    this.ids[index] = id;
    return index;
  }
}
