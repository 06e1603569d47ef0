/** Each colour, light and dark. The hues stay apart under the common kinds of colour blindness. */
const COLOURS = {
  paper: ["#fbfaf7", "#14181b"],
  panel: ["#ffffff", "#1b2024"],
  ink: ["#1d2528", "#e8ecea"],
  muted: ["#5f6a6d", "#9ba7a8"],
  line: ["#e4e2db", "#2d3539"],
  edge: ["#b6bab5", "#515d63"],
  forest: ["#0b7563", "#4cc9ae"],
  demand: ["#5560c4", "#a0aaff"],
  prize: ["#eab53f", "#d9a93c"],
  amber: ["#826a32", "#e0ca93"],
  unmet: ["#bd3f14", "#ff9166"],
  focus: ["#1a6fe0", "#6cb2ff"],
} as const;

export type Palette = Record<keyof typeof COLOURS, string>;

function palette(pick: (name: string, pair: readonly [string, string]) => string): Palette {
  const entries = Object.entries(COLOURS).map(([name, pair]) => [name, pick(name, pair)]);
  return Object.fromEntries(entries) as Palette;
}

export const LIGHT = palette((_, [light]) => light);
export const DARK = palette((_, [, dark]) => dark);

/** Follows the element's theme and the host page's custom properties, but cannot be mixed. */
export const LIVE = palette((name) => `var(--pf-${name})`);

export const FONT = `Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif`;
