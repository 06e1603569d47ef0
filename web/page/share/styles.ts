import { css } from "lit";

export const formStyles = css`
  :host,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
  }
  .columns {
    display: grid;
    grid-template-columns: 440px minmax(0, 1fr);
    align-items: start;
    gap: 16px 24px;
  }
  figure {
    position: sticky;
    top: 0;
    margin: 0;
  }
  figure prize-forest {
    height: clamp(400px, 100dvh - 190px, 520px);
  }
  figcaption,
  .field > span {
    padding: 0 0 4px;
    color: var(--pf-muted);
    font-size: 12.5px;
  }
  .field {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }
  input[type="range"] {
    height: var(--pf-control);
    margin: 0;
  }
  .box {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: var(--pf-control);
    cursor: pointer;
  }
  .chip input {
    position: absolute;
    inset: -1px;
    margin: 0;
    border: 0;
    appearance: none;
    background: none;
    cursor: inherit;
  }
  .chosen {
    background: var(--pf-forest-wash);
  }
  .ways legend {
    position: absolute;
    clip-path: inset(50%);
  }
  .ways .chips {
    gap: 0;
    border-bottom: 1px solid var(--pf-line);
  }
  .ways .chip {
    min-height: 38px;
    padding: 0 14px;
    border: 0;
    border-radius: 0;
    background: none;
    font-weight: 600;
  }
  .ways .chip.chosen {
    box-shadow: 0 2px var(--pf-forest);
    color: var(--pf-forest);
  }
  textarea {
    resize: vertical;
  }
  .code {
    background: var(--pf-paper);
    font: 12px/1.5 var(--pf-mono);
    word-break: break-all;
  }
  summary {
    padding: 4px 0;
    color: var(--pf-muted);
    cursor: pointer;
  }
  .done {
    color: var(--pf-forest);
    overflow-wrap: anywhere;
  }
  [role="status"]:empty {
    margin-top: -12px;
  }
  .caution {
    padding-left: 10px;
    border-left: 3px solid var(--pf-prize);
    color: var(--pf-muted);
    font-size: 13px;
  }
  @media (max-width: 860px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
