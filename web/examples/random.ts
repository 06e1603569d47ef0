/** Uniform on [0, 1). */
export type Random = () => number;

/** A Weyl sequence, scrambled so that neighbouring seeds give unrelated numbers. */
export function seeded(seed: number): Random {
  let counter = seed | 0;
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    for (const odd of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), odd);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
