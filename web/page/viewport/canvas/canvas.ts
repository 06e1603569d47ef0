import {
  builtInView,
  EDGES,
  edgeStyle,
  FOREST,
  forestStyle,
} from "../../../figure/picture/marks/edges.ts";
import { bottomFirst } from "../../../figure/picture/picture.ts";
import { edgePaths } from "../../../figure/picture/routes.ts";
import { type Paint, path, type Shape } from "../../../figure/picture/shape.ts";
import type { Frame, Mark } from "../../../figure/picture/types.ts";
import { paint } from "./painter.ts";

/** How long the painting may hold the page before it lets a frame through. */
const SLICE_MS = 8;
/** The edges are turned into shapes this many at a time. */
const EDGES_AT_ONCE = 2000;
const MOST_PIXEL_RATIO = 2;

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  // Painting in memory happens as it is asked for, so a slice can tell how long it has taken.
  return canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
}

function* inBatches(frame: Frame, edges: readonly number[], style: Paint): Generator<Shape> {
  for (let from = 0; from < edges.length; from += EDGES_AT_ONCE)
    yield* path(edgePaths(frame, edges.slice(from, from + EDGES_AT_ONCE)), style);
}

/** The two marks that go over all edges would hold the page too long if asked for all at once. */
function shapesOf(mark: Mark, frame: Frame): Iterable<Shape> {
  if (mark === EDGES) return inBatches(frame, frame.edges, edgeStyle(frame));
  if (mark !== FOREST) return mark.draw(frame);
  const opacity = frame.scene.stale ? 0.3 : 1;
  return inBatches(frame, builtInView(frame), { ...forestStyle(frame), opacity });
}

/**
 * Paints frames out of sight, a slice at a time, and shows each when it is whole. Until then the
 * last one stays, moved to where the new camera would have it.
 */
export class CanvasPicture {
  private shown?: { frame: Frame; canvas: HTMLCanvasElement };
  private spare = document.createElement("canvas");
  private wanted?: Frame;
  private painting?: { frame: Frame; work: Generator<void> };

  constructor(private readonly element: HTMLElement) {}

  draw(frame: Frame): void {
    this.wanted = frame;
    this.place();
    if (!this.painting) this.start(frame);
    // While playing, each painting is finished, or none would ever be. A pan makes it worthless.
    else if (this.painting.frame.camera !== frame.camera)
      this.painting = { frame, work: this.paint(frame) };
  }

  private start(frame: Frame): void {
    this.painting = { frame, work: this.paint(frame) };
    this.element.setAttribute("aria-busy", "true");
    this.slice();
  }

  private slice(): void {
    const until = performance.now() + SLICE_MS;
    while (this.painting && !this.painting.work.next().done) {
      // Reading a pixel makes the browser do the painting that it has put off.
      contextOf(this.spare).getImageData(0, 0, 1, 1);
      if (performance.now() > until) return void setTimeout(() => this.slice());
    }
    this.painting = undefined;
    this.element.setAttribute("aria-busy", "false");
    const { wanted } = this;
    if (wanted && wanted !== this.shown?.frame) this.start(wanted);
  }

  private *paint(frame: Frame): Generator<void> {
    const canvas = this.spare;
    const ratio = Math.min(MOST_PIXEL_RATIO, devicePixelRatio);
    [canvas.width, canvas.height] = [
      Math.ceil(frame.width * ratio),
      Math.ceil(frame.height * ratio),
    ];
    const context = contextOf(canvas);
    context.scale(ratio, ratio);
    const { fontFamily } = getComputedStyle(this.element);
    for (const mark of bottomFirst(frame.scene)) {
      for (const piece of shapesOf(mark, frame)) yield* paint(context, piece, fontFamily);
    }
    this.spare = this.shown?.canvas ?? document.createElement("canvas");
    this.spare.remove();
    this.element.append(canvas);
    this.shown = { frame, canvas };
    this.place();
  }

  private place(): void {
    if (!this.shown || !this.wanted) return;
    const { frame, canvas } = this.shown;
    const [then, now] = [frame.camera, this.wanted.camera];
    const k = now.k / then.k;
    Object.assign(canvas.style, {
      display: "block",
      width: `${frame.width}px`,
      height: `${frame.height}px`,
      transformOrigin: "0 0",
      transform: `translate(${now.x - k * then.x}px, ${now.y - k * then.y}px) scale(${k})`,
    });
  }
}
