import { css, unsafeCSS } from "lit";
import { DARK, FONT, LIGHT, type Palette } from "../../figure/palette.ts";

const colours = (Object.keys(LIGHT) as (keyof Palette)[]).map(
  (name) => `--pf-${name}: var(--prize-forest-${name}, light-dark(${LIGHT[name]}, ${DARK[name]}));`,
);

/** For an outermost element. A host page sets `--prize-forest-*`; the views read `--pf-*`. */
export const theme = css`
  :host {
    ${unsafeCSS(colours.join(""))}
    --pf-font: var(--prize-forest-font, ${unsafeCSS(FONT)});
    --pf-mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    --pf-space: var(--prize-forest-space, 8px);
    --pf-radius: var(--prize-forest-radius, 8px);
    --pf-wash: color-mix(in srgb, var(--pf-ink) 6%, transparent);
    --pf-shadow: 0 1px 2px #0000000f, 0 6px 20px #00000014;
    --pf-control: 32px;
    color-scheme: light dark;
  }
  :host([theme="light"]) {
    color-scheme: light;
  }
  :host([theme="dark"]) {
    color-scheme: dark;
  }
  @media (pointer: coarse) {
    :host {
      --pf-control: 40px;
    }
  }
  @media print {
    :host,
    :host([theme]) {
      color-scheme: light;
    }
  }
`;

/** Buttons (plain, `.primary`, `.quiet`, `.icon`), fields, headings and a few helpers. */
export const controls = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--pf-focus);
    outline-offset: 1px;
  }
  button,
  input,
  select,
  textarea {
    min-height: var(--pf-control);
    border: 1px solid var(--pf-line);
    border-radius: var(--pf-radius);
    background: var(--pf-panel);
    color: inherit;
    font: inherit;
  }
  input,
  select,
  textarea {
    min-width: 0;
    padding: 4px var(--pf-space);
    border-color: var(--pf-edge);
    accent-color: var(--pf-forest);
  }
  input:is([type="checkbox"], [type="radio"], [type="range"]) {
    min-height: 0;
    padding: 0;
  }
  [aria-invalid="true"] {
    border-color: var(--pf-unmet);
  }
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 0 var(--pf-button-inset, 12px);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button.quiet,
  button.icon {
    border-color: transparent;
    background: none;
  }
  button.icon {
    width: var(--pf-control);
    padding: 0;
    color: var(--pf-muted);
  }
  button:hover:enabled {
    background: var(--pf-wash);
    color: var(--pf-ink);
  }
  button[aria-pressed="true"]:enabled {
    background: color-mix(in srgb, var(--pf-forest) 14%, transparent);
    color: var(--pf-forest);
  }
  button.primary,
  button.primary:hover:enabled {
    border-color: transparent;
    background: var(--pf-forest);
    color: var(--pf-panel);
  }
  button.primary:hover:enabled {
    filter: brightness(1.1);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  a {
    color: var(--pf-forest);
  }
  h2,
  h3,
  p {
    margin: 0;
  }
  h2,
  h3 {
    font-size: 13px;
    font-weight: 600;
  }
  svg.icon {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .card {
    border: 1px solid var(--pf-line);
    border-radius: calc(var(--pf-radius) + 2px);
    background: var(--pf-panel);
  }
  form.stacked,
  form.stacked label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  form.stacked {
    gap: 12px;
  }
  form.stacked > button {
    justify-self: end;
  }
  .muted {
    color: var(--pf-muted);
  }
  .error {
    color: var(--pf-unmet);
  }
  .number {
    font-variant-numeric: tabular-nums;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      transition-duration: 0s !important;
    }
  }
`;
