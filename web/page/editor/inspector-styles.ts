import { css } from "lit";

export const inspectorStyles = css`
  .card {
    position: absolute;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    width: max-content;
    max-width: 100%;
    padding: 4px 4px 4px 10px;
    box-shadow: var(--pf-shadow);
    font-size: 13px;
    pointer-events: auto;
  }
  .row,
  .corner {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .row {
    flex-wrap: wrap;
  }
  label,
  .count {
    margin-right: 4px;
  }
  .text input {
    width: 84px;
  }
  button.quiet {
    padding: 0 8px 0 6px;
  }
  .count {
    overflow-wrap: anywhere;
    font-weight: 600;
  }
  pf-menu {
    margin-right: 4px;
    border: 1px solid var(--pf-edge);
    border-radius: var(--pf-radius);
  }
  /* As wide as the controls make the card, but wide enough to read. */
  .note {
    grid-column: 1 / -1;
    width: min(300px, 100cqw - 42px);
    min-width: 100%;
    padding: 4px 6px 4px 0;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  button.demand {
    max-width: 100%;
    min-height: calc(var(--pf-control) - 6px);
    margin-top: 2px;
    padding: 0 8px;
    font-weight: 400;
  }
  @container (max-width: 440px) {
    .card {
      width: 100%;
    }
    .corner {
      flex-direction: column-reverse;
      grid-area: 1 / 2 / span 3;
      gap: 0;
    }
    .note {
      grid-column: 1;
      width: auto;
    }
  }
  /* Phones zoom in on a field with smaller type. */
  @media (pointer: coarse) {
    input {
      font-size: 16px;
    }
    input::placeholder {
      font-size: 12px;
    }
    .text input {
      width: 68px;
    }
    button.quiet {
      padding: 0 4px;
    }
  }
`;
