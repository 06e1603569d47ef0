import { create, select } from "d3-selection";
import { draw } from "../../figure/picture/picture.ts";
import type { Shape } from "../../figure/picture/shape.ts";
import type { Frame } from "../../figure/picture/types.ts";

/** Puts frames on the screen. */
export interface Renderer {
  readonly element: SVGElement | HTMLElement;
  draw(frame: Frame): void;
}

const drawn = new WeakMap<Element, Shape>();

function same(a: Shape | undefined, b: Shape): boolean {
  if (a?.tag !== b.tag || a.content.length !== b.content.length) return false;
  for (const name in a.attributes) if (a.attributes[name] !== b.attributes[name]) return false;
  for (const name in b.attributes) if (a.attributes[name] !== b.attributes[name]) return false;
  const { content } = a;
  if (typeof content === "string" || typeof b.content === "string") return content === b.content;
  return b.content.every((child, i) => same(content[i], child));
}

/** Makes the children of `parent` match the shapes, touching only what differs. */
function join(parent: Element, shapes: readonly Shape[]): void {
  select(parent)
    .selectChildren<Element, Shape>()
    .data(shapes, ({ tag, attributes }, i) => `${tag} ${attributes["data-mark"] ?? i}`)
    .join((enter) =>
      enter.append<Element>(({ tag }) => document.createElementNS(parent.namespaceURI, tag)),
    )
    .each(function (next) {
      const last = drawn.get(this);
      if (same(last, next)) return;
      drawn.set(this, next);
      for (const name of Object.keys({ ...last?.attributes, ...next.attributes })) {
        const value = next.attributes[name];
        if (value !== last?.attributes[name]) select(this).attr(name, value ?? null);
      }
      if (typeof next.content !== "string") {
        if (typeof last?.content === "string") this.textContent = "";
        join(this, next.content);
      } else if (next.content !== last?.content) this.textContent = next.content;
    });
}

export function svgRenderer(): Renderer {
  const svg = create<SVGSVGElement>("svg:svg").attr("aria-hidden", "true");
  const element = svg.node() as SVGSVGElement;
  return {
    element,
    draw(frame): void {
      const box = `0 0 ${frame.width} ${frame.height}`;
      // Setting it, even to the same value, lays out every label again.
      if (svg.attr("viewBox") !== box) svg.attr("viewBox", box);
      element.classList.toggle("stale", frame.scene.stale);
      join(element, [draw(frame)]);
    },
  };
}
