import { checkLimit } from "../../../wasm/instance/index.ts";

/*
 * A stream of bits that holds columns of numbers, each in as few bits as its range needs.
 * docs/link-layout.md gives the layout, which version 1 of the link fixes for good.
 */

/** Towards the limit on a link's inflated size, each number counts as a double. */
const NUMBER_BYTES = 8;

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];
const LARGEST_SCALED = 2 ** 48;
const HALF_MANTISSA = 26;

const double = new DataView(new ArrayBuffer(8));

function bitLength(value: number): number {
  return value === 0 ? 0 : value.toString(2).length;
}

function isDecimal(value: number, scale: number): boolean {
  const scaled = Math.round(value * scale);
  return Math.abs(scaled) < LARGEST_SCALED && Object.is((scaled + 0) / scale, value);
}

/** The least value, and the bits that it takes to tell the others from it. */
function frame(values: number[]): { least: number; width: number } {
  const least = values.reduce((a, b) => Math.min(a, b));
  return { least, width: bitLength(values.reduce((a, b) => Math.max(a, b)) - least) };
}

export class ColumnWriter {
  private readonly bytes: number[] = [];
  private bitCount = 0;

  constructor(private inflatedSize: number) {
    checkLimit("linkBytes", inflatedSize);
  }

  /** Not negative. */
  count(value: number): void {
    this.bits(bitLength(value), 6);
    this.bits(value, bitLength(value));
  }

  integers(values: number[]): void {
    if (values.length === 0) return;
    checkLimit("linkBytes", (this.inflatedSize += NUMBER_BYTES * values.length));
    const steps = values.slice(1).map((value, i) => value - values[i]);
    const bySteps = steps.length > 2 && frame(steps).width < frame(values).width;
    this.bits(Number(bySteps), 1);
    if (bySteps) this.signed(values[0]);
    const stored = bySteps ? steps : values;
    const { least, width } = frame(stored);
    this.signed(least);
    this.bits(width, 6);
    for (const value of stored) this.bits(value - least, width);
  }

  /** Exact: short decimals as integers on one scale, the others by the bits of their doubles. */
  numbers(values: number[]): void {
    if (values.length === 0) return;
    const fits = POWERS_OF_TEN.map((scale) => values.filter((v) => isDecimal(v, scale)).length);
    const places = fits.indexOf(Math.max(...fits));
    const scale = POWERS_OF_TEN[places];
    this.bits(places, 3);
    this.integers(values.map((value) => Number(isDecimal(value, scale))));
    this.integers(values.filter((v) => isDecimal(v, scale)).map((v) => Math.round(v * scale)));

    const patterns = values
      .filter((value) => !isDecimal(value, scale))
      .map((value) => (double.setFloat64(0, value), double.getBigUint64(0)));
    const field = (shift: number, width: number): number[] =>
      patterns.map((pattern) => Number(BigInt.asUintN(width, pattern >> BigInt(shift))));
    this.integers(field(63, 1));
    this.integers(field(52, 11));
    this.integers(field(HALF_MANTISSA, HALF_MANTISSA));
    this.integers(field(0, HALF_MANTISSA));
  }

  finish(): Uint8Array {
    return new Uint8Array(this.bytes);
  }

  private signed(value: number): void {
    this.count(value < 0 ? -2 * value - 1 : 2 * value);
  }

  private bits(value: number, width: number): void {
    for (let i = 0; i < width; i++, this.bitCount++, value = Math.floor(value / 2)) {
      if (this.bitCount % 8 === 0) this.bytes.push(0);
      this.bytes[this.bitCount >> 3] |= (value % 2) << (this.bitCount % 8);
    }
  }
}

/** Throws a RangeError where the stream is not one that `ColumnWriter` could have written. */
export class ColumnReader {
  private bitCount = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private inflatedSize: number,
  ) {}

  count(): number {
    return this.bits(this.bits(6));
  }

  integers(length: number): number[] {
    if (length === 0) return [];
    if (length < 0) throw new RangeError("negative length");
    checkLimit("linkBytes", (this.inflatedSize += NUMBER_BYTES * length));
    const bySteps = this.bits(1) === 1;
    const values = bySteps ? [this.signed()] : [];
    const least = this.signed();
    const width = this.bits(6);
    while (values.length < length) {
      values.push(least + this.bits(width) + (bySteps ? values[values.length - 1] : 0));
    }
    return values;
  }

  numbers(length: number): number[] {
    if (length === 0) return [];
    const scale = POWERS_OF_TEN[this.bits(3)];
    const areDecimals = this.integers(length);
    const decimals = this.integers(areDecimals.filter(Boolean).length);
    const [signs, exponents, highs, lows] = [0, 1, 2, 3].map(() =>
      this.integers(length - decimals.length),
    );
    let d = 0;
    return areDecimals.map((decimal, index) => {
      if (decimal) return decimals[d++] / scale;
      const i = index - d;
      double.setUint32(0, (signs[i] << 31) | (exponents[i] << 20) | (highs[i] >> 6));
      double.setUint32(4, (highs[i] << HALF_MANTISSA) | lows[i]);
      return double.getFloat64(0);
    });
  }

  private signed(): number {
    const value = this.count();
    return value % 2 === 1 ? -(value + 1) / 2 : value / 2;
  }

  private bits(width: number): number {
    if (this.bitCount + width > 8 * this.bytes.length) throw new RangeError("past the end");
    let value = 0;
    for (let i = 0, weight = 1; i < width; i++, weight *= 2, this.bitCount++) {
      value += weight * ((this.bytes[this.bitCount >> 3] >> (this.bitCount % 8)) & 1);
    }
    return value;
  }
}
