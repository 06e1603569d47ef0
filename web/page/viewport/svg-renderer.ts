import { create, select } from "d3-selection";
import { draw } from "../../figure/picture/picture.ts";
import { pictureTags, type Tag } from "../../figure/picture/svg.ts";
import type { Frame } from "../../figure/picture/types.ts";

/** Puts frames on the screen. */
export interface Renderer {
  readonly element: SVGElement | HTMLElement;
  draw(frame: Frame): void;
}

const drawn = new WeakMap<Element, Tag>();

function same(a: Tag | undefined, b: Tag): boolean {
  if (a?.name !== b.name || a.content.length !== b.content.length) return false;
  for (const name in a.attributes) if (a.attributes[name] !== b.attributes[name]) return false;
  for (const name in b.attributes) if (a.attributes[name] !== b.attributes[name]) return false;
  const { content } = a;
  if (typeof content === "string" || typeof b.content === "string") return content === b.content;
  return b.content.every((child, i) => same(content[i], child));
}

/** Makes the children of `parent` match the tags, touching only what differs. */
function join(parent: Element, tags: readonly Tag[]): void {
  select(parent)
    .selectChildren<Element, Tag>()
    .data(tags, ({ name, attributes }, i) => `${name} ${attributes["data-mark"] ?? i}`)
    .join((enter) =>
      enter.append<Element>(({ name }) => document.createElementNS(parent.namespaceURI, name)),
    )
    .each(function (next) {
      const last = drawn.get(this);
      if (same(last, next)) return;
      drawn.set(this, next);
      for (const name of Object.keys({ ...last?.attributes, ...next.attributes })) {
        const value = next.attributes[name];
        if (value !== last?.attributes[name]) select(this).attr(name, value ?? null);
      }
      if (typeof next.content !== "string") join(this, next.content);
      else if (next.content !== last?.content) this.textContent = next.content;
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
      join(element, pictureTags(draw(frame)));
    },
  };
}
