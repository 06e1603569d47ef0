import type { Pixel } from "./routes.ts";
import type { Size } from "./types.ts";

const CELL = 8;
const BORDER = 4;
const RINGS = 16;
const RING_GAP = 22;
const SPOKES = 20;
/** A pixel further from where it belongs is as bad as covering this much. */
const DISTANCE_WEIGHT = 0.9;

/** How much there is to see in each part of a picture, to find a box the place where it hides least. */
export class Crowding {
  private readonly columns: number;
  private readonly weights: Float32Array;

  constructor(
    private readonly size: Size,
    private readonly headroom: number,
  ) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.weights = new Float32Array(this.columns * (Math.ceil(size.height / CELL) + 1));
  }

  add(centre: Pixel, box: Size, weight: number): void {
    this.visit(centre, box, (cell) => (this.weights[cell] += weight));
  }

  /** A centre at which the box is in view. */
  quietestNear([homeX, homeY]: Pixel, box: Size): Pixel {
    const within = (at: number, from: number, to: number, side: number): number =>
      Math.max(from + side / 2 + BORDER, Math.min(to - side / 2 - BORDER, at));
    let [best, least]: [Pixel, number] = [[homeX, homeY], Infinity];
    for (let i = 0; i < RINGS * SPOKES; i++) {
      const [away, angle] = [RING_GAP * Math.floor(i / SPOKES), (2 * Math.PI * i) / SPOKES];
      const x = within(homeX + away * Math.cos(angle), 0, this.size.width, box.width);
      const y = within(homeY + away * Math.sin(angle), this.headroom, this.size.height, box.height);
      let cost = DISTANCE_WEIGHT * Math.hypot(x - homeX, y - homeY);
      if (cost < least) this.visit([x, y], box, (cell) => (cost += this.weights[cell]));
      if (cost < least) [best, least] = [[x, y], cost];
    }
    return best;
  }

  private visit([x, y]: Pixel, { width, height }: Size, use: (cell: number) => unknown): void {
    const cell = (at: number, side: number): number =>
      Math.round(Math.max(0, Math.min(side, at)) / CELL);
    const [left, right] = [x - width / 2, x + width / 2].map((at) => cell(at, this.size.width));
    const [top, bottom] = [y - height / 2, y + height / 2].map((at) => cell(at, this.size.height));
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) use(row * this.columns + column);
    }
  }
}
