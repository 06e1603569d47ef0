// A picture's shapes as TikZ commands. They need no package but tikz.
import { rgb } from "d3-color";
import { type Outline, px } from "../picture/outline.ts";
import type { Pixel } from "../picture/routes.ts";
import { inLayers, type Path, type Shape, type Text } from "../picture/shape.ts";
import type { Size } from "../picture/types.ts";
import { hatchLines } from "./hatching.ts";

/** In points. The text of a Beamer slide is 307 wide. */
const WIDTH = 300;
/** TeX cannot count much past 16,000 points, and nothing so far out shows. */
const FARTHEST = 8000;

const SYMBOLS: Record<string, string | undefined> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "–": "--",
  "−": "$-$",
  "·": "$\\cdot$",
  "×": "$\\times$",
  "→": "$\\to$",
  "∞": "$\\infty$",
  "…": "\\dots{}",
  " ": "~",
};

function escape(text: string): string {
  return text.replace(/[^A-Za-z\d.,]/gu, (mark) => {
    if (/[#$%&_{}]/.test(mark)) return `\\${mark}`;
    if (/\p{C}|\p{Z}(?<! )/u.test(mark)) return "?";
    // Braces part ligatures, such as that of two hyphens.
    return SYMBOLS[mark] ?? (/[-`'!?]/.test(mark) ? `${mark}{}` : mark);
  });
}

const round = (value: number): number => Math.round(100 * value) / 100;

const point = (at: Pixel): string =>
  `(${at.map((value) => px(Math.max(-FARTHEST, Math.min(FARTHEST, value)))).join(",")})`;

function pathOf(outline: Outline): string {
  switch (outline.kind) {
    case "circle":
      return `${point(outline.centre)}circle(${px(Math.min(FARTHEST, outline.radius))})`;
    case "chain": {
      const segments = outline.segments.map((segment) => {
        const [a, b, end] = segment.map(point);
        return end ? `..controls${a}and${b}..${end}` : `--${a}`;
      });
      return `${point(outline.start)}${segments.join("")}${outline.closed ? "--cycle" : ""}`;
    }
  }
}

/** Writes any number of drawings of one size, and then the picture around them. */
export class TikzWriter {
  private readonly colours = new Set<string>();
  private readonly unit: number;

  constructor(
    private readonly size: Size,
    private readonly paper: string,
  ) {
    this.unit = WIDTH / size.width;
  }

  private colour(given: string): string {
    const hex = rgb(given).formatHex().slice(1).toUpperCase();
    this.colours.add(hex);
    return `pf${hex}`;
  }

  private length(pixels: number): string {
    return `${round(pixels * this.unit)}pt`;
  }

  private path(path: Path): string {
    const { fill, stroke, dashes, opacity = 1 } = path;
    const options = fill ? [`fill=${this.colour(fill)}`] : [];
    if (stroke) {
      options.push(`draw=${this.colour(stroke)}`, `line width=${this.length(path.width)}`);
      // On each path, since some PDF viewers forget both at the start of a transparency group.
      options.push(`line cap=${path.cap ?? "round"}`, "line join=round");
      const pattern = dashes?.map((part, i) => `${i % 2 ? "off" : "on"} ${this.length(part)}`);
      if (pattern) options.push(`dash pattern=${pattern.join(" ")}`);
    }
    for (const [part, own = 1] of Object.entries({
      fill: path.fillOpacity,
      draw: path.strokeOpacity,
    }))
      if (opacity * own < 1) options.push(`${part} opacity=${round(opacity * own)}`);
    // TeX reads a line at a time, into a buffer of limited size.
    return `\\path[${options.join(",")}]${path.outlines.map(pathOf).join("\n  ")};`;
  }

  private text({ at, runs, size, weight = 400, italic, centred, halo }: Text): string {
    const options = [
      `anchor=base${centred ? "" : " west"}`,
      `scale=${round((size * this.unit) / 10)}`,
      ...(halo ? [`fill=${this.colour(halo.colour)}`] : []),
    ];
    const font = `${weight >= 600 ? "\\bfseries" : ""}${italic ? "\\itshape" : ""}`;
    const coloured = runs.map(([words, colour, struck]) => {
      const plain = escape(words);
      const shown = struck ? `\\sbox0{${plain}}\\rlap{\\rule[.6ex]{\\wd0}{.5pt}}\\box0` : plain;
      return `{\\color{${this.colour(colour)}}${shown}}`;
    });
    return `\\node[${options.join(",")}]at${point(at)}{${font}${coloured.join("")}};`;
  }

  commands(shape: Shape): string[] {
    switch (shape.kind) {
      case "path":
        return inLayers(shape).map((layer) => this.path(layer));
      case "hatch":
        return hatchLines(shape, this.size).map((lines) => this.path(lines));
      case "text":
        return [this.text(shape)];
      case "group": {
        const { opacity, shapes } = shape;
        const inside = shapes.flatMap((inner) => this.commands(inner));
        if (opacity === undefined || inside.length === 0) return inside;
        return [`\\begin{scope}[opacity=${opacity},transparency group]`, ...inside, "\\end{scope}"];
      }
    }
  }

  picture(body: readonly string[]): string {
    const unit = `${this.unit.toPrecision(4)}pt`;
    const box = `(0,0)rectangle${point([this.size.width, this.size.height])}`;
    const paper = this.colour(this.paper);
    return [
      `\\begin{tikzpicture}[x=${unit},y=-${unit},`,
      "  every node/.style={font=\\sffamily\\fontsize{10}{10}\\selectfont,inner sep=1pt,rounded corners=1.5pt}]",
      ...[...this.colours].map((hex) => `\\definecolor{pf${hex}}{HTML}{${hex}}`),
      `\\clip${box};`,
      `\\fill[${paper}]${box};`,
      ...body,
      "\\end{tikzpicture}\n",
    ].join("\n");
  }
}
