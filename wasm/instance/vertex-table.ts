import { checkLimit, LIMITS } from "./limits.ts";

const DIGIT_NINE = 57;

/**
 * Numbers vertex ids in order of arrival. Large graphs have numerals as ids, which skip hashing: the
 * first id to spell a number takes that slot, and all others, such as "007" after "7", go by name.
 */
export class VertexTable {
  /** It has gaps until the listed vertices have all arrived. */
  readonly ids: string[];
  private count = 0;
  private readonly byName = new Map<string, number>();
  /** Holds index + 1, so that a fresh array is empty. */
  private readonly slots: Int32Array;

  constructor(listedCount: number, edgeCount: number) {
    this.ids = new Array<string>(listedCount);
    this.slots = new Int32Array(Math.max(listedCount, 2 * edgeCount) + 1);
  }

  /** -1 if unknown. */
  indexOf(id: string): number {
    const index = this.slots[this.slotOf(id)] - 1;
    return index < 0 || this.ids[index] === id ? index : (this.byName.get(id) ?? -1);
  }

  get(id: string): number | undefined {
    const index = this.indexOf(id);
    return index < 0 ? undefined : index;
  }

  /** The id's index, which is a new one if the id is. */
  intern(id: string): number {
    const slot = this.slotOf(id);
    const first = this.slots[slot] - 1;
    if (first < 0) return (this.slots[slot] = this.add(id) + 1) - 1;
    return this.ids[first] === id ? first : this.internByName(id);
  }

  /** Engines keep a numeral's value with its text, which is far quicker than reading its digits. */
  private slotOf(id: string): number {
    return id.charCodeAt(0) > DIGIT_NINE ? 0 : (+id >>> 0) % this.slots.length;
  }

  private internByName(id: string): number {
    let index = this.byName.get(id);
    if (index === undefined) this.byName.set(id, (index = this.add(id)));
    return index;
  }

  private add(id: string): number {
    if (this.count === LIMITS.vertices) checkLimit("vertices", this.count + 1);
    this.ids[this.count] = id;
    return this.count++;
  }
}
