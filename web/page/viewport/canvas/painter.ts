// Paints shapes on a canvas. It knows the part of SVG that the marks use.
import type { Attributes, Shape } from "../../../figure/picture/shape.ts";

/** A path takes much longer than its pieces do, so a long one is painted this many characters at a time. */
const CHUNK = 12_000;

const DEFAULTS: Attributes = {
  fill: "#000",
  stroke: "none",
  "stroke-width": 1,
  "stroke-linecap": "round",
  opacity: 1,
};

function* chunks(d: string): Generator<string> {
  for (let from = 0; from < d.length;) {
    const next = d.indexOf("M", from + CHUNK);
    yield d.slice(from, (from = next < 0 ? d.length : next));
  }
}

export class Painter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly fontFamily: string,
  ) {}

  /** Yields after each small piece of work, so that the caller can spread it over several frames. */
  *paint({ tag, attributes, content }: Shape, inherited = DEFAULTS): Generator<void> {
    const style = { ...inherited };
    for (const [name, value] of Object.entries(attributes)) style[name] = value ?? style[name];
    style.opacity = Number(inherited.opacity) * Number(attributes.opacity ?? 1);
    if (tag === "text") this.text(content, style);
    else if (tag === "path") {
      for (const d of chunks(String(attributes.d))) {
        const path = new Path2D(d);
        this.ink(
          style,
          () => this.context.fill(path),
          () => this.context.stroke(path),
        );
        yield;
      }
    } else if (tag === "g" && typeof content !== "string") {
      for (const child of content) yield* this.paint(child, style);
    }
  }

  private text(content: Shape["content"], style: Attributes): void {
    const { context } = this;
    const spans = typeof content === "string" ? [{ attributes: {}, content }] : content;
    const runs = spans.map((span) => ({
      text: typeof span.content === "string" ? span.content : "",
      style: { ...style, ...span.attributes },
    }));
    context.font = `${style["font-style"] ?? ""} ${style["font-weight"] ?? ""} ${style["font-size"] ?? 12}px ${this.fontFamily}`;
    const widths = runs.map(({ text }) => context.measureText(text).width);
    const before = style["text-anchor"] === "middle" ? widths.reduce((a, b) => a + b, 0) / 2 : 0;
    const y = Number(style.y);
    // All halos go first, or one run's would eat into the run before it.
    for (const without of ["fill", "stroke"]) {
      let x = Number(style.x) - before;
      runs.forEach((run, i) => {
        const fill = (): void => {
          context.fillText(run.text, x, y);
          if (run.style["text-decoration"]) context.fillRect(x, y - 4.5, widths[i], 1);
        };
        this.ink({ ...run.style, [without]: "none" }, fill, () =>
          context.strokeText(run.text, x, y),
        );
        x += widths[i];
      });
    }
  }

  private ink(style: Attributes, fill: () => void, stroke: () => void): void {
    const { context } = this;
    const parts = style["paint-order"] === "stroke" ? ["stroke", "fill"] : ["fill", "stroke"];
    for (const part of parts) {
      const colour = String(style[part]);
      if (colour === "none" || colour.startsWith("url(")) continue;
      context.globalAlpha = Number(style.opacity) * Number(style[`${part}-opacity`] ?? 1);
      if (part === "fill") {
        context.fillStyle = colour;
        fill();
      } else {
        context.strokeStyle = colour;
        context.lineWidth = Number(style["stroke-width"]);
        context.lineCap = style["stroke-linecap"] as CanvasLineCap;
        context.lineJoin = "round";
        context.setLineDash(style["stroke-dasharray"]?.toString().split(" ").map(Number) ?? []);
        stroke();
      }
    }
  }
}
