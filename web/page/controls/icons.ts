import { html, type TemplateResult } from "lit";

/** Strokes on a grid of 24. */
const ICONS = {
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  reset: "M4 5v5h5M4.5 10A8 8 0 1 1 4.6 14.5",
  external: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  close: "M6 6l12 12M18 6 6 18",
  check: "m5 12.5 4.5 4.5L19 7.5",
  warning: "M12 4 2.5 20h19ZM12 10v4.5M12 17.2v.1",
  up: "m6 15 6-6 6 6",
  down: "m6 9 6 6 6-6",
  undo: "M9 5 4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3",
  redo: "m15 5 5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  move: "m6 4 13 7.5-5.8 1.7L10.5 19Z",
  draw: "m8 16 8-8M3.5 18a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0M15.5 6a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0",
  demand:
    "M3 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0M17 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0M5.5 11.5l.4-.9M8.2 7.7l.8-.5M12 6.3h.1M15 7.2l.8.5M18.1 10.6l.4.9",
  prize: "M4 12a8 8 0 1 0 16 0 8 8 0 1 0-16 0M10 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M12 11.5v1",
  select: "M4 7V4h3M10.5 4h3M17 4h3v3M20 10.5v3M20 17v3h-3M13.5 20h-3M7 20H4v-3M4 13.5v-3",
  root: "m12 4 8 8-8 8-8-8Z",
  pin: "M8 4h8M9.5 4v6L6.5 15h11l-3-5V4M12 15v6",
  lock: "M6 11h12v9H6ZM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  barred: "M4 12a8 8 0 1 0 16 0 8 8 0 1 0-16 0M8 12h8",
  first: "M7 6v12M18 6.5 10.5 12l7.5 5.5Z",
  back: "m14.5 6-6 6 6 6",
  play: "M8.5 5.5v13L19 12Z",
  pause: "M7.5 6h2v12h-2ZM14.5 6h2v12h-2Z",
  next: "m9.5 6 6 6-6 6",
  last: "M17 6v12M6 6.5l7.5 5.5L6 17.5Z",
  steps: "M4 5h16v14H4ZM14 5v14",
  more: "M5 12h.1M12 12h.1M19 12h.1M5 11.3a.7.7 0 1 0 .1 0M12 11.3a.7.7 0 1 0 .1 0M19 11.3a.7.7 0 1 0 .1 0",
};

export type IconName = keyof typeof ICONS;

/** Decoration only: the button around it needs a name of its own. */
export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${ICONS[name]} />
  </svg>`;
}

export function iconButton(name: IconName, label: string, click: () => void): TemplateResult {
  return html`<button class="icon" aria-label=${label} title=${label} @click=${click}>
    ${icon(name)}
  </button>`;
}
