// A picture's shapes as TikZ commands. They need no package but tikz.
import { rgb } from "d3-color";
import type { Pixel } from "../picture/routes.ts";
import type { Attributes, Shape } from "../picture/shape.ts";
import type { Size } from "../picture/types.ts";
import { outlinesOf } from "./outline.ts";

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
  `(${at.map((value) => round(Math.max(-FARTHEST, Math.min(FARTHEST, value)))).join(",")})`;

function pathOf(d: string): string {
  const pieces = outlinesOf(d).map((outline) => {
    if ("centre" in outline)
      return `${point(outline.centre)}circle(${Math.min(FARTHEST, outline.radius)})`;
    const segments = outline.segments.map((segment) => {
      const [a, b, end] = segment.map(point);
      return end ? `..controls${a}and${b}..${end}` : `--${a}`;
    });
    return `${point(outline.start)}${segments.join("")}${outline.closed ? "--cycle" : ""}`;
  });
  // TeX reads a line at a time, into a buffer of limited size.
  return pieces.join("\n  ");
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

  private colour(given: Attributes[string]): string {
    const hex = rgb(String(given)).formatHex().slice(1).toUpperCase();
    this.colours.add(hex);
    return `pf${hex}`;
  }

  private length(pixels: Attributes[string]): string {
    return `${round(Number(pixels) * this.unit)}pt`;
  }

  private path(style: Attributes): string {
    const { fill = "none", stroke = "none", opacity = 1, "stroke-dasharray": dashes } = style;
    const options = fill === "none" ? [] : [`fill=${this.colour(fill)}`];
    if (stroke !== "none") {
      options.push(
        `draw=${this.colour(stroke)}`,
        `line width=${this.length(style["stroke-width"] ?? 1)}`,
      );
      // On each path, since some PDF viewers forget both at the start of a transparency group.
      options.push(`line cap=${style["stroke-linecap"] ?? "butt"}`, "line join=round");
      const [on, off] = String(dashes)
        .split(/[ ,]+/)
        .map((part) => this.length(part));
      if (dashes) options.push(`dash pattern=on ${on} off ${off ?? on}`);
    }
    for (const [ours, theirs] of [
      ["fill", "fill"],
      ["stroke", "draw"],
    ]) {
      const share = Number(opacity) * Number(style[`${ours}-opacity`] ?? 1);
      if (share < 1) options.push(`${theirs} opacity=${round(share)}`);
    }
    return `\\path[${options.join(",")}]${pathOf(String(style.d))};`;
  }

  private run({ attributes, content }: Shape, around: Attributes): string {
    const { fill, "text-decoration": decoration } = { ...around, ...attributes };
    if (typeof content !== "string") return content.map((run) => this.run(run, { fill })).join("");
    let text = escape(content);
    if (fill === "none") return `\\phantom{${text}}`;
    if (decoration === "line-through")
      text = `\\sbox0{${text}}\\rlap{\\rule[.6ex]{\\wd0}{.5pt}}\\box0`;
    return `{\\color{${this.colour(fill)}}${text}}`;
  }

  private text(original: Shape, style: Attributes): string {
    const bold = Number(style["font-weight"]) >= 600 ? "\\bfseries" : "";
    const italic = style["font-style"] === "italic" ? "\\itshape" : "";
    const side = { middle: "", end: " east" }[String(style["text-anchor"])] ?? " west";
    const options = [
      `anchor=base${side}`,
      `scale=${round((Number(style["font-size"]) * this.unit) / 10)}`,
      ...(style.stroke && style.stroke !== "none" ? [`fill=${this.colour(style.stroke)}`] : []),
    ];
    const at = point([Number(style.x), Number(style.y)]);
    return `\\node[${options.join(",")}]at${at}{${bold}${italic}${this.run(original, style)}};`;
  }

  commands(original: Shape, inherited: Attributes = {}): string[] {
    const { tag, attributes, content } = original;
    const own = Object.entries(attributes).filter(([, value]) => value !== undefined);
    const style = { ...inherited, ...Object.fromEntries(own) };
    if (tag === "path") return [this.path(style)];
    if (tag === "text") return [this.text(original, style)];
    if (tag !== "g" || typeof content === "string")
      throw new Error(`A ${tag} cannot be written in TikZ.`);
    const { opacity, ...passed } = style;
    const inside = content.flatMap((child) => this.commands(child, passed));
    if (opacity === undefined || inside.length === 0) return inside;
    return [`\\begin{scope}[opacity=${opacity},transparency group]`, ...inside, "\\end{scope}"];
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
