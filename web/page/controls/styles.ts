import { rgb } from "d3-color";
import { css, type CSSResult, unsafeCSS } from "lit";
import { DARK, FONT, LIGHT, type Palette } from "../../figure/palette.ts";

/** How strong each translucent `--pf-*-wash` is. */
const WASHES = { ink: 0.06, forest: 0.14, focus: 0.11, unmet: 0.14, demand: 0.2 };

function colours(palette: Palette, scheme: string): CSSResult {
  const plain = Object.entries(palette).map(
    ([name, colour]) => `--pf-${name}: var(--prize-forest-${name}, ${colour});`,
  );
  const washes = Object.entries(WASHES).map(
    ([name, opacity]) =>
      `--pf-${name}-wash: ${rgb(palette[name as keyof Palette])
        .copy({ opacity })
        .formatRgb()};`,
  );
  return unsafeCSS(`${[...plain, ...washes].join("")} color-scheme: ${scheme};`);
}

/** Where a browser can mix colours, the washes follow the host page's own. */
const mixedWashes = Object.entries(WASHES).map(
  ([name, share]) =>
    // eslint-disable-next-line own/floor-styles -- It goes into an @supports block.
    `--pf-${name}-wash: color-mix(in srgb, var(--pf-${name}) ${Math.round(100 * share)}%, transparent);`,
);

/** For an outermost element. A host page sets `--prize-forest-*`; the views read `--pf-*`. */
export const theme = css`
  :host {
    ${colours(LIGHT, "light")}
    --pf-font: var(--prize-forest-font, ${unsafeCSS(FONT)});
    --pf-mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    --pf-space: var(--prize-forest-space, 8px);
    --pf-radius: var(--prize-forest-radius, 8px);
    --pf-wash: var(--pf-ink-wash);
    --pf-shadow: 0 1px 2px #0000000f, 0 6px 20px #00000014;
    --pf-control: 32px;
  }
  /* Print is always light. */
  @media screen {
    :host([theme="dark"]) {
      ${colours(DARK, "dark")}
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :host(:not([theme="light"])) {
      ${colours(DARK, "dark")}
    }
  }
  @supports (color: color-mix(in srgb, red, blue)) {
    :host(:defined) {
      ${unsafeCSS(mixedWashes.join(""))}
    }
  }
  @media (pointer: coarse) {
    :host {
      --pf-control: 40px;
    }
  }
`;

/** Radio buttons and boxes as a row of `.chip`s, which are `.chosen` or not. */
export const chips = css`
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 4px;
    color: var(--pf-muted);
    font-size: 12.5px;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .chip {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--pf-control);
    padding: 0 10px;
    border: 1px solid var(--outline, var(--pf-line));
    border-radius: var(--pf-radius);
  }
  .chip:not(.settled):hover {
    background: var(--pf-wash);
    cursor: pointer;
  }
  .chip.chosen {
    border-color: var(--tone, var(--pf-forest));
    box-shadow: inset 0 0 0 1px var(--tone, var(--pf-forest));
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
  [tabindex="-1"]:not(button) {
    outline: none;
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
  /* Safari on a phone zooms in on smaller type when it takes the focus. */
  @supports (-webkit-touch-callout: none) {
    input,
    .cm-editor {
      font-size: 16px;
    }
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
    background: var(--pf-forest-wash);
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
  p,
  ul {
    margin: 0;
  }
  ul {
    padding: 0;
    list-style: none;
  }
  b {
    font-weight: 600;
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
  ::placeholder,
  .muted {
    color: var(--pf-muted);
  }
  .error {
    color: var(--pf-unmet);
  }
  .number {
    font-variant-numeric: tabular-nums;
  }
  /* A sentence and a button, in place of a panel. */
  .offer {
    display: grid;
    place-content: start;
    justify-items: start;
    gap: 12px;
    padding: 16px;
  }
  .clipped {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .equation {
    color: var(--pf-muted);
  }
  .equation b:not(.error) {
    color: var(--pf-ink);
  }
  .equation b.edges {
    color: var(--pf-forest);
  }
  .headline {
    font-size: var(--headline-size, 20px);
    line-height: 1;
    letter-spacing: -0.01em;
  }
  /* For what would flicker if it showed at once. */
  .patient {
    animation: appear 0.4s step-end;
  }
  @keyframes appear {
    from {
      position: absolute;
      opacity: 0;
    }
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
