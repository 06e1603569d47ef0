import type { Pixel } from "./routes.ts";
import type { Size } from "./types.ts";

const CELL = 4;
const BORDER = 4;

/** The pixels that a fit leaves around the vertices. */
export function paddingOf({ width, height }: Size): number {
  return Math.min(84, 12 + 0.08 * Math.min(width, height));
}

/** Without a DOM there is no measuring, so this guesses on the wide side. */
export function textWidth(text: string, size: number): number {
  const ems = (character: string): number => {
    if (character > "\u1100") return 1;
    return /[A-Zmw]/.test(character) ? 0.76 : /[il.,' ]/.test(character) ? 0.32 : 0.6;
  };
  return size * [...text].reduce((sum, character) => sum + ems(character), 0);
}

/** Keeps track of which parts of the picture are taken, so that labels never overlap. */
export class LabelSpace {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(private readonly size: Size) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
  }

  block(centre: Pixel, box: Size): void {
    for (const cell of this.cells(centre, box)) this.taken[cell] = 1;
  }

  /** Takes the first of the centres at which the box is free and in view. */
  claim(centres: readonly Pixel[], box: Size): Pixel | undefined {
    const found = centres.find(
      ([x, y]) =>
        Math.min(x, this.size.width - x) >= box.width / 2 + BORDER &&
        Math.min(y, this.size.height - y) >= box.height / 2 + BORDER &&
        this.cells([x, y], box).every((cell) => !this.taken[cell]),
    );
    if (found) this.block(found, box);
    return found;
  }

  private cells([x, y]: Pixel, { width, height }: Size): number[] {
    const first = (value: number): number => Math.floor(Math.max(0, value) / CELL);
    const [right, bottom] = [
      Math.min(this.size.width, x + width / 2),
      Math.min(this.size.height, y + height / 2),
    ];
    const cells = [];
    for (let row = first(y - height / 2); row * CELL < bottom; row++) {
      for (let column = first(x - width / 2); column * CELL < right; column++) {
        cells.push(row * this.columns + column);
      }
    }
    return cells;
  }
}
