/** A name, or a count of names of which each is the successor of the one before. */
export type NameRuns = (string | number)[];

/** v9 gives v10, and a gives b. */
function successor(name: string): string {
  const digits = /[1-9]\d{0,8}$/.exec(name.slice(-9))?.[0];
  if (digits) return name.slice(0, -digits.length) + String(Number(digits) + 1);
  return name.slice(0, -1) + String.fromCharCode(name.charCodeAt(name.length - 1) + 1);
}

/** Longer names are always spelled out, so that a short link cannot stand for a vast text. */
const LONGEST_IN_RUN = 16;

export function toRuns(names: string[]): NameRuns {
  const runs: NameRuns = [];
  names.forEach((name, i) => {
    const follows = i > 0 && name.length <= LONGEST_IN_RUN && name === successor(names[i - 1]);
    const last = runs[runs.length - 1];
    if (!follows) runs.push(name);
    else if (typeof last === "number") runs[runs.length - 1] = last + 1;
    else runs.push(1);
  });
  return runs;
}

/** Throws a RangeError unless the runs hold exactly `count` names. */
export function fromRuns(runs: NameRuns, count: number): string[] {
  const names: string[] = [];
  for (const run of runs) {
    if (typeof run === "string") names.push(run);
    else {
      for (let left = run; left > 0 && names.length <= count; left--) {
        const name = successor(names[names.length - 1]);
        if (name.length > LONGEST_IN_RUN) throw new RangeError("name too long for a run");
        names.push(name);
      }
    }
  }
  if (names.length !== count) throw new RangeError("wrong number of names");
  return names;
}
