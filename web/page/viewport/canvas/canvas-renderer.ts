import type { Frame } from "../../../figure/picture/types.ts";
import { type Renderer, svgRenderer } from "../svg-renderer.ts";

/** From this many edges, a graph is painted on a canvas. `npm run bench:frames` compares the two. */
export const CANVAS_FROM = 3000;

/** The painting is a lazy part. If that cannot be loaded, SVG draws the same picture more slowly. */
export function canvasRenderer(): Renderer {
  const element = document.createElement("div");
  element.setAttribute("aria-hidden", "true");
  let picture: Pick<Renderer, "draw"> | undefined;
  let latest: Frame | undefined;
  void import("./canvas.ts")
    .then(
      ({ CanvasPicture }) => new CanvasPicture(element),
      () => {
        const fallback = svgRenderer();
        element.append(fallback.element);
        return fallback;
      },
    )
    .then((loaded) => {
      picture = loaded;
      if (latest) loaded.draw(latest);
    });
  return {
    element,
    draw(frame): void {
      latest = frame;
      picture?.draw(frame);
    },
  };
}
