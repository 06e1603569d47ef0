import { css } from "lit";

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 0;
    font-size: 12.5px;
  }
  .editor {
    flex: 1 1 0;
    min-height: 64px;
  }
  .cm-content:focus-visible {
    outline: none;
  }
  #status {
    flex: 0 1 auto;
    max-height: 35%;
    overflow: auto;
  }
  button.problem {
    align-items: start;
    justify-content: start;
    width: 100%;
    padding: 8px 12px;
    border: 0;
    border-top: 1px solid var(--pf-line);
    border-radius: 0;
    font-weight: 400;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  .warning {
    color: var(--pf-amber);
  }
  #status p {
    padding: 0 12px 8px 36px;
  }
  .foot {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 2px 4px 2px 16px;
    border-top: 1px solid var(--pf-line);
  }
  .foot button {
    gap: 2px;
    padding: 0 6px 0 10px;
  }
  #reminder {
    flex-shrink: 100;
    min-height: 56px;
    max-height: 50%;
    padding: 0 16px 12px;
    overflow: auto;
    font-size: 12px;
    outline-offset: -2px;
  }
  ul {
    margin: 0 0 8px;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 10px;
    padding: 2px 0;
  }
  code {
    font: 11.5px var(--pf-mono);
  }
  code b {
    color: var(--pf-forest);
  }
`;
