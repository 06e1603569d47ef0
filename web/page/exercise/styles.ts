import { css } from "lit";

/** On top of the element's own layout, whose stage the sheet shares. */
export const sheetStyles = css`
  :host {
    display: grid;
    grid-template: "stage side" minmax(0, 1fr) / minmax(0, 1fr) clamp(290px, 32cqw, 400px);
    height: auto;
    border: 0;
    border-radius: 0;
  }
  :host([settling]) > * {
    pointer-events: none;
  }
  .side {
    grid-area: side;
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    padding: 14px 16px;
    border-left: 1px solid var(--pf-line);
    background: var(--pf-panel);
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }
  prize-forest.stage {
    display: block;
    height: auto;
    border: 0;
    border-radius: 0;
  }
  /* The sheet scrolls as a whole, and its button comes after the last option. */
  @container (max-width: 620px) {
    :host {
      grid-template: "stage" auto "side" 1fr / minmax(0, 1fr);
      overflow: hidden auto;
    }
    .stage {
      height: clamp(240px, 44cqh, 90cqw);
    }
    prize-forest.stage {
      height: max(400px, 64cqh);
    }
    .side {
      border-top: 1px solid var(--pf-line);
      border-left: 0;
      overflow: visible;
    }
  }
  .side.ending {
    grid-area: 1 / 1 / -1 / -1;
    padding: 32px max(16px, 50% - 220px);
    border: 0;
  }
  .ending > button {
    justify-self: start;
  }
  .ending details p {
    margin-bottom: 8px;
  }
  .side > label {
    display: grid;
    gap: 4px;
  }
  textarea {
    font: 13px/1.5 var(--pf-mono);
    resize: none;
  }
  .words {
    white-space: pre-line;
  }
  .warnings {
    margin-bottom: -12px;
  }
  .warnings p {
    margin-bottom: 12px;
  }
  .notice {
    padding: 6px 10px;
    border-left: 3px solid var(--tone);
    background: var(--pf-wash);
    font-size: 13px;
  }
  .graph {
    cursor: default;
  }
  .key {
    min-height: var(--pf-control);
  }
  h2 {
    font-size: 17px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  .caption,
  thead {
    color: var(--pf-muted);
    font-size: 12px;
  }
  .chip {
    --outline: var(--pf-edge);
    --tone: var(--pf-forest);
    padding-block: 4px;
    font-size: 13px;
    font-weight: 500;
  }
  input {
    margin: 0;
  }
  .chip input:disabled {
    position: absolute;
    opacity: 0;
  }
  .chip svg.icon {
    width: 15px;
    height: 15px;
    color: var(--tone);
    stroke-width: 2.6;
  }
  .detail {
    color: var(--pf-muted);
    font-weight: 400;
    white-space: nowrap;
  }
  .right {
    --tone: var(--pf-forest);
  }
  .partly {
    --tone: var(--pf-prize);
  }
  .wrong {
    --tone: var(--pf-unmet);
  }
  .given {
    --tone: var(--pf-muted);
  }
  .feedback {
    display: grid;
    gap: 8px;
    padding-left: 12px;
    border-left: 3px solid var(--tone);
  }
  h3 {
    font-size: 15px;
  }
  table {
    border-collapse: collapse;
    font-size: 13px;
    overflow-wrap: normal;
  }
  th,
  td {
    padding: 0 0 0 6px;
    border-bottom: 1px solid var(--pf-line);
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    padding: 0;
    text-align: left;
  }
  th label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--pf-control);
    cursor: pointer;
  }
  .facts {
    font-size: 13px;
  }
  summary {
    padding: 4px 0;
    color: var(--pf-muted);
    cursor: pointer;
  }
  ul {
    display: grid;
    gap: 3px;
    margin: 0 0 6px;
    padding-left: 14px;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    font-size: 13px;
  }
  .buttons {
    display: flex;
    gap: 4px;
    margin-left: auto;
    font-size: 14px;
  }
  .dots {
    display: flex;
    gap: 2px;
    max-width: 110px;
    margin-top: 3px;
  }
  .dots i {
    flex: 0 1 14px;
    height: 4px;
    border-radius: 2px;
    background: var(--tone, var(--pf-line));
  }
  @media print {
    .foot {
      display: none;
    }
  }
`;
