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
  .side {
    grid-area: side;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    border-left: 1px solid var(--pf-line);
    background: var(--pf-panel);
  }
  @container (max-width: 620px) {
    :host {
      grid-template: "stage" minmax(0, 1fr) "side" minmax(0, 1.15fr) / minmax(0, 1fr);
    }
    .side {
      border-top: 1px solid var(--pf-line);
      border-left: 0;
    }
  }
  .graph {
    cursor: default;
  }
  .key {
    min-height: var(--pf-control);
  }
  .scroll {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    padding: 14px 16px;
    overflow: hidden auto;
    overflow-wrap: anywhere;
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
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 8px 16px;
    border-top: 1px solid var(--pf-line);
    font-size: 13px;
  }
  .foot button {
    min-width: 96px;
    font-size: 14px;
  }
  .dots {
    display: flex;
    gap: 3px;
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
