import { css } from "lit";

export const shareStyles = css`
  :host {
    display: grid;
    grid-template: "fields output" auto "preview output" 1fr / minmax(0, 1fr) 356px;
    gap: 14px 24px;
  }
  .fields {
    grid-area: fields;
    display: flex;
    flex-wrap: wrap;
    gap: 12px 20px;
  }
  .output {
    grid-area: output;
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 12px;
    padding-left: 24px;
    border-left: 1px solid var(--pf-line);
  }
  figure {
    grid-area: preview;
    margin: 0;
  }
  prize-forest {
    height: clamp(400px, 100dvh - 300px, 500px);
  }
  figcaption,
  .field > span {
    padding: 0 0 4px;
    color: var(--pf-muted);
    font-size: 12.5px;
  }
  .field {
    display: grid;
    flex: 1 1 150px;
    align-content: start;
  }
  .field.line {
    flex: none;
    width: 100%;
  }
  .field input:not([type="range"]) {
    width: 100%;
  }
  .wide {
    flex: 1 1 auto;
  }
  .field.wide {
    flex-basis: 240px;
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
    padding-right: 6px;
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
  textarea {
    width: 100%;
    height: 200px;
    padding: var(--pf-space);
    background: var(--pf-paper);
    font: 12px/1.5 var(--pf-mono);
    overflow-wrap: anywhere;
    resize: none;
  }
  .qr {
    width: 100%;
    max-width: 330px;
  }
  a {
    margin-top: auto;
    font-size: 13px;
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
    :host {
      grid-template: "output" "fields" "preview" / minmax(0, 1fr);
    }
    .output {
      padding: 0 0 16px;
      border: 0;
      border-bottom: 1px solid var(--pf-line);
    }
    textarea {
      height: 88px;
    }
  }
`;
