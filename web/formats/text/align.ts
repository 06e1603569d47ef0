/**
 * For each new item, the index of the old item that it continues, or -1. The indices rise.
 * Items pair up by the first of `keys`; those left between two pairs try the next key, and so on.
 */
export function align<T>(before: T[], after: T[], keys: ((item: T) => string)[]): number[] {
  const origins = after.map(() => -1);

  function alignRange(level: number, old: number, oldEnd: number, from: number, to: number): void {
    if (level === keys.length || old === oldEnd || from === to) return;
    const pairs = commonSubsequence(
      before.slice(old, oldEnd).map(keys[level]),
      after.slice(from, to).map(keys[level]),
    );
    let [oldGap, newGap] = [old, from];
    for (const [i, j] of pairs) {
      alignRange(level + 1, oldGap, old + i, newGap, from + j);
      origins[from + j] = old + i;
      [oldGap, newGap] = [old + i + 1, from + j + 1];
    }
    alignRange(level + 1, oldGap, oldEnd, newGap, to);
  }

  alignRange(0, 0, before.length, 0, after.length);
  return origins;
}

type Pair = [before: number, after: number];

/** The longest one where keys are distinct. A repeated key pairs its occurrences in order. */
function commonSubsequence(before: string[], after: string[]): Pair[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  const places = new Map<string, number[]>();
  for (let i = before.length - tail - 1; i >= head; i--) {
    if (!places.get(before[i])?.push(i)) places.set(before[i], [i]);
  }
  const candidates: Pair[] = [];
  for (let j = 0; j < after.length; j++) {
    if (j < head) candidates.push([j, j]);
    else if (j >= after.length - tail) candidates.push([j + before.length - after.length, j]);
    else {
      const i = places.get(after[j])?.pop();
      if (i !== undefined) candidates.push([i, j]);
    }
  }
  return longestRising(candidates);
}

/** Patience sorting on the old indices. */
function longestRising(pairs: Pair[]): Pair[] {
  const tops: number[] = [];
  const previous = pairs.map(([value], index) => {
    let [low, high] = [0, tops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[tops[middle]][0] < value) low = middle + 1;
      else high = middle;
    }
    tops[low] = index;
    return low > 0 ? tops[low - 1] : -1;
  });
  const chain: Pair[] = [];
  for (let index = tops.at(-1) ?? -1; index >= 0; index = previous[index]) chain.push(pairs[index]);
  return chain.reverse();
}
