import { css } from "lit";

export const importStyles = css`
  :host,
  section,
  .table {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  :host {
    gap: 12px;
  }
  section {
    padding-bottom: 12px;
    border-bottom: 1px solid var(--pf-line);
  }
  h3 {
    font-size: 14px;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    min-width: 0;
  }
  .grow {
    flex: 1;
  }
  select {
    max-width: 100%;
  }
  .cells {
    overflow-x: auto;
    border: 1px solid var(--pf-line);
    border-radius: var(--pf-radius);
  }
  table {
    min-width: 100%;
    border-collapse: collapse;
    font-size: 13px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  th,
  td {
    padding: 2px 14px;
    text-align: left;
  }
  th {
    border-bottom: 1px solid var(--pf-line);
    font-weight: 600;
  }
  tr:first-child td {
    padding: 6px 6px 2px;
  }
  td select {
    width: 100%;
    min-width: 112px;
  }
  .fixed {
    padding: 0 8px;
  }
  td.used select,
  .fixed {
    border-color: var(--pf-forest);
    color: var(--pf-forest);
    font-weight: 600;
  }
  .faulty {
    background: var(--pf-unmet-wash);
  }
  summary {
    width: fit-content;
    padding: 3px 0;
    color: var(--pf-muted);
    font-size: 13px;
    cursor: pointer;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 8px 12px;
  }
  .fields label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    font-size: 13px;
  }
  .encodings {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr));
    gap: 6px;
  }
  .encodings button {
    display: block;
    text-align: left;
  }
  .notes {
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  /* It covers the dialog's own padding, so that nothing shows below it. */
  .foot {
    position: sticky;
    bottom: -20px;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 8px 12px;
    margin: 0 -20px -20px;
    padding: 12px 20px;
    border-top: 1px solid var(--pf-line);
    background: var(--pf-panel);
  }
  .outcome {
    flex: 1 1 260px;
    overflow-wrap: anywhere;
  }
  .outcome.error {
    flex-basis: 100%;
  }
  [aria-disabled="true"] {
    opacity: 0.4;
    cursor: default;
  }
`;
