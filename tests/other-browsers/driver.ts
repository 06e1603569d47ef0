export type Point = [x: number, y: number];

/** The little that the scenario needs of a browser. Input is real input, in the window's pixels. */
export interface Driver {
  version: string;
  goto(url: string): Promise<void>;
  /** The value of an expression, in the page or in its only frame. A promise is awaited. */
  evaluate(expression: string, inFrame: boolean): Promise<unknown>;
  /** Presses at the first point, and lets go at the last. */
  stroke(points: Point[]): Promise<void>;
  /** "\n" is Enter. */
  type(text: string): Promise<void>;
  /** Gives a file to the input that the expression finds. */
  upload(expression: string, path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** What is not for loopback goes to `proxy`, and no further. `port` is for the driver to use. */
export type Launch = (proxy: URL, port: number) => Promise<Driver>;

export const WINDOW = { width: 1280, height: 800 };

/** `mouse` is Playwright's or Puppeteer's. */
export async function strokeWith(mouse, [first, ...rest]: Point[]) {
  await mouse.move(...first);
  await mouse.down();
  for (const point of rest) await mouse.move(...point);
  await mouse.up();
}
