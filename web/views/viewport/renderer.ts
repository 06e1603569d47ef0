import type { Frame } from "../../../figure/picture/frame.ts";
import type { Scene } from "../../../figure/picture/scene.ts";
import { CANVAS_FROM, canvasRenderer } from "./canvas/canvas-renderer.ts";
import { svgRenderer } from "./svg-renderer.ts";

/** Puts frames on the screen. */
export interface Renderer {
  readonly element: SVGElement | HTMLElement;
  draw(frame: Frame): void;
}

interface RendererKind {
  readonly suits: (scene: Scene) => boolean;
  readonly create: () => Renderer;
}

const SVG: RendererKind = { suits: () => true, create: svgRenderer };

const CANVAS: RendererKind = {
  suits: ({ graph }) => graph.costs.length >= CANVAS_FROM,
  create: canvasRenderer,
};

/** The first that suits the scene draws it. */
const RENDERERS: readonly RendererKind[] = [CANVAS, SVG];

export function rendererFor(scene: Scene): RendererKind {
  return RENDERERS.find((kind) => kind.suits(scene)) ?? SVG;
}
