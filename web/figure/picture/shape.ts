export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as plain data. Colours are attributes, never `style`, which a strict CSP blocks. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly content: readonly Shape[] | string;
}

export function shape(tag: string, attributes: Attributes, content: Shape["content"] = []): Shape {
  return { tag, attributes, content };
}

/** One path for many pieces, or nothing if there are none. */
export function path(pieces: readonly string[], attributes: Attributes): Shape[] {
  return pieces.length > 0
    ? [shape("path", { d: pieces.join(""), fill: "none", ...attributes })]
    : [];
}

/** Rounds a length on the screen. */
export function px(value: number): number {
  return Math.round(value * 10) / 10;
}

export function circlePath(x: number, y: number, radius: number): string {
  const r = px(radius);
  return `M${px(x - r)} ${px(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
}

export function diamondPath(x: number, y: number, radius: number): string {
  const r = px(radius);
  return `M${px(x - r)} ${px(y)}l${r} ${-r} ${r} ${r} ${-r} ${r}Z`;
}

/** With rounded corners. */
export function boxPath(
  left: number,
  top: number,
  width: number,
  height: number,
  corner: number,
): string {
  const [w, h, c] = [width - 2 * corner, height - 2 * corner, corner].map(px);
  const sides = `h${w}q${c} 0 ${c} ${c}v${h}q0 ${c} ${-c} ${c}h${-w}q${-c} 0 ${-c} ${-c}v${-h}q0 ${-c} ${c} ${-c}`;
  return `M${px(left + corner)} ${px(top)}${sides}Z`;
}

function escape(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Well-formed XML, whatever the text holds. */
export function toMarkup({ tag, attributes, content }: Shape): string {
  const written = Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escape(String(value))}"`))
    .join("");
  const inside = typeof content === "string" ? escape(content) : content.map(toMarkup).join("");
  return inside ? `<${tag}${written}>${inside}</${tag}>` : `<${tag}${written}/>`;
}
