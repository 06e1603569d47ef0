import { css } from "lit";

export const inspectorStyles = css`
  .card {
    position: absolute;
    width: max-content;
    max-width: 100%;
    padding: 4px 4px 4px 10px;
    box-shadow: var(--pf-shadow);
    font-size: 13px;
    pointer-events: auto;
  }
  .row,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .row {
    flex-wrap: wrap;
    gap: 4px;
  }
  label,
  .count {
    margin-right: 4px;
    color: var(--pf-muted);
  }
  input {
    width: 64px;
    color: var(--pf-ink);
  }
  input.name {
    width: 84px;
  }
  button.quiet {
    padding: 0 8px 0 6px;
  }
  .error {
    padding: 4px 6px 2px 0;
  }
  /* Phones zoom in on a field with smaller type. */
  @media (pointer: coarse) {
    input {
      width: 52px;
      font-size: 16px;
    }
    input.name {
      width: 68px;
    }
    button.quiet {
      padding: 0 4px;
    }
  }
`;
