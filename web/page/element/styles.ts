import { css, unsafeCSS } from "lit";
import { HEIGHTS } from "../../course/embed/settings.ts";

const heights = Object.entries(HEIGHTS).map(
  ([mode, px]) => `:host([mode=${mode}]) { height: ${px}px }`,
);

/** The element's layout. Its parts are placed by the width of the element, not of the window. */
export const layout = css`
  :host {
    display: block;
    box-sizing: border-box;
    width: 100%;
    height: ${HEIGHTS.play}px;
    overflow: hidden;
    border: 1px solid var(--pf-line);
    border-radius: calc(var(--pf-radius) + 4px);
    break-inside: avoid;
  }
  ${unsafeCSS(heights.join(""))}
  :host([standalone]) {
    height: 100dvh;
    border: 0;
    border-radius: 0;
  }
  /* A sheet takes its room from the picture, which would shrink to a dot. */
  @media (max-width: 700px) {
    :host([panels]:not([panels=""], [standalone])) {
      min-height: min(700px, 100svh);
    }
  }
  :host([hidden]) {
    display: none;
  }
  .frame {
    /* Nothing of the host page's typography comes in. */
    all: initial;
    display: grid;
    grid-template:
      "header header" auto
      "stage tabs" minmax(0, 1fr)
      "bottom bottom" auto / minmax(0, 1fr) auto;
    height: 100%;
    container-type: size;
    direction: ltr;
    visibility: inherit;
    background: var(--pf-paper);
    color: var(--pf-ink);
    color-scheme: inherit;
    font: 14px/1.45 var(--pf-font);
    -webkit-font-smoothing: antialiased;
  }
  .frame.narrow {
    grid-template: "header" auto "stage" minmax(0, 1fr) "bottom" auto "tabs" auto / minmax(0, 1fr);
  }
  .frame.exercise {
    position: relative;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .header {
    grid-area: header;
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 52px;
    padding: 0 12px 0 16px;
    border-bottom: 1px solid var(--pf-line);
    background: var(--pf-panel);
  }
  slot[name="header"] {
    display: block;
    flex: 1;
    min-width: 0;
  }
  .stage {
    container-type: size;
    grid-area: stage;
    position: relative;
    /* On a phone the card lies over the rows below. */
    z-index: 1;
    display: grid;
    grid-template: minmax(0, 1fr) auto auto auto / minmax(0, 1fr);
  }
  .picture {
    position: relative;
  }
  .graph {
    position: absolute;
    inset: 0;
    overflow: hidden;
    contain: strict;
    outline-offset: -2px;
    cursor: grab;
    user-select: none;
    -webkit-user-select: none;
    touch-action: pan-x pan-y;
  }
  .tooled .graph {
    scroll-padding-top: 56px;
  }
  /* Here the hint has a line of its own under the tools. */
  @container (max-width: 930px) and (min-height: 481px) {
    .tooled .graph {
      scroll-padding-top: 76px;
    }
  }
  .graph:focus,
  .graph.greedy {
    touch-action: none;
  }
  .graph.by-pointer {
    outline: none;
  }
  .graph > * {
    display: block;
    width: 100%;
    height: 100%;
    transform-origin: 0 0;
    /* Shapes come and go under a finger, which would end its touch. */
    pointer-events: none;
  }
  /* The first painting of a large graph takes a moment. */
  .graph > [aria-busy="true"]:empty::before {
    content: "Drawing…";
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    color: var(--pf-muted);
  }
  .stale [data-mark="forest"] {
    opacity: 0.3;
    transition: opacity 0.1s;
  }
  .tools {
    z-index: 1;
    position: absolute;
    inset: 12px;
    display: flex;
    align-items: start;
    gap: var(--pf-space);
    pointer-events: none;
  }
  .tools > * {
    display: contents;
    pointer-events: auto;
  }
  .camera {
    display: flex;
  }
  /* The lesson's small figures do without the rarer controls. */
  .zoom {
    display: var(--rare-display, flex);
  }
  /* Fingers pinch, so only the fit keeps its button. */
  @media (pointer: coarse) {
    .zoom > :not(:last-child) {
      display: none;
    }
  }
  /* A notice has a row of its own, so that it hides nothing of the graph. */
  pf-messages {
    position: relative;
    justify-self: center;
    max-width: min(960px, 100% - 24px);
  }
  [data-sheet="text"] pf-messages::part(mistake) {
    display: none;
  }
  .exercise > pf-messages {
    position: absolute;
    bottom: 8px;
  }
  .summary {
    display: flex;
    align-items: start;
    gap: 0 16px;
    padding: 4px 8px 8px 16px;
  }
  pf-instant-line {
    position: absolute;
    inset: 0;
    /* Whole rows only: the numbers, and the key to the moats if it fits. */
    height: clamp(var(--pf-control), 1000 * (100% - var(--pf-control) - 16px), 100%);
  }
  pf-instant-line:not([hidden]) ~ * {
    visibility: hidden;
  }
  .key {
    position: relative;
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 2px 24px;
    min-width: 0;
  }
  pf-tabs {
    grid-area: tabs;
    width: clamp(300px, 28cqw, 400px);
    border-left: 1px solid var(--pf-line);
  }
  pf-tabs[sheet] {
    width: auto;
    border-top: 1px solid var(--pf-line);
    border-left: 0;
  }
  pf-tabs[sheet][open] {
    height: 42cqh;
  }
  /* A phone has room for two of graph, playback and sheet. Only the steps need all three. */
  .narrow[data-sheet]:not([data-sheet="steps"]) .bottom,
  .unplayed:not([data-sheet="steps"]) .bottom,
  .narrow[data-sheet] pf-caption,
  .narrow[data-sheet="steps"] .tools {
    display: none;
  }
  .narrow[data-sheet="steps"] .graph {
    scroll-padding-top: 0;
  }
  .bottom {
    grid-area: bottom;
  }
  .bottom > * {
    border-top: 1px solid var(--pf-line);
    background: var(--pf-panel);
  }
  /* A guest's buttons take the legend's room. */
  @container (max-width: 440px) {
    .guest pf-legend {
      display: none;
    }
  }
  @container (max-height: 480px) {
    .header {
      min-height: 44px;
    }
  }
  @container (max-width: 520px) {
    .zoom > :not(:last-child) {
      display: none;
    }
    .header {
      --pf-button-inset: 7px;
      gap: 2px;
      padding: 0 8px 0 12px;
    }
    .summary {
      gap: 0;
      padding: 2px 4px 6px 12px;
    }
  }
  /* The tools' hint has a line of its own. */
  @container ((max-width: 560px) and (min-height: 401px)) or ((max-width: 400px) and (min-height: 341px)) {
    .tooled .graph {
      scroll-padding-top: 80px;
    }
  }
  /* It takes up to four lines beside them. */
  @container (max-height: 400px) and (min-width: 401px) and (max-width: 460px) {
    .tooled .graph {
      scroll-padding-top: 66px;
    }
  }
  @container (max-height: 440px) {
    .tooled .bottom {
      --invitation-display: none;
    }
  }
  @container (max-height: 400px) {
    .tools {
      inset: 6px;
    }
    .summary {
      padding-block: 0 2px;
    }
    pf-legend {
      display: none;
    }
  }
  @media print {
    .frame {
      background: none;
    }
    /* Some PDF viewers draw a label's halo as a blot. */
    .graph text {
      stroke: none;
    }
    .frame .header,
    .tools,
    .camera,
    .bottom,
    pf-tabs,
    pf-messages {
      display: none;
    }
  }
`;
