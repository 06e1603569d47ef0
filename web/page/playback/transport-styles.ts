import { css } from "lit";

/** The row is as tall as its longest sentence, so that the graph above stays still. */
export const transportStyles = css`
  :host {
    display: block;
    container-type: inline-size;
  }
  .row {
    display: grid;
    grid-template:
      "buttons scrubber extras" auto "sentence sentence sentence" auto / auto minmax(0, 1fr)
      auto;
    align-items: center;
    gap: 3px 12px;
    padding: 6px 12px;
  }
  .buttons,
  .extras {
    display: flex;
    align-items: center;
  }
  .buttons {
    grid-area: buttons;
  }
  .scrubber {
    grid-area: scrubber;
  }
  .extras {
    grid-area: extras;
    gap: 2px;
  }
  button.play {
    width: 38px;
    height: 38px;
    min-height: 0;
    margin: 0 2px;
    padding: 0;
    border-radius: 50%;
  }
  .play svg.icon {
    width: 20px;
    height: 20px;
    fill: currentColor;
  }
  button[aria-disabled="true"] {
    opacity: 0.4;
    pointer-events: none;
  }
  .rare {
    display: var(--rare-display, inline-flex);
  }
  .steps {
    padding: 0 8px;
    color: var(--pf-muted);
    font-size: 13px;
  }
  select {
    appearance: none;
    text-align: center;
    padding: 0 2px;
    border-color: transparent;
    color: var(--pf-muted);
    font-size: 13px;
    cursor: pointer;
  }
  .sentence {
    grid-area: sentence;
    display: grid;
    min-height: 2.6em;
    max-height: 9.1em;
    padding: 0 4px;
    overflow-y: auto;
    overflow-wrap: anywhere;
    text-wrap: pretty;
    font-size: 13.5px;
    line-height: 1.3;
  }
  .sentence span {
    grid-area: 1 / 1;
    margin-block: auto;
  }
  .sentence::after {
    content: attr(data-longest);
    grid-area: 1 / 1;
    visibility: hidden;
  }
  /* A short editor gives this row to the graph until there is a step to tell of. */
  .sentence.invitation {
    display: var(--invitation-display, grid);
  }
  @container (min-width: 1100px) {
    .row {
      grid-template: "buttons scrubber extras sentence" auto / auto minmax(0, 1fr) auto 42%;
      padding-block: 10px;
    }
    .sentence {
      padding-left: 16px;
      border-left: 1px solid var(--pf-line);
      font-size: 15px;
    }
  }
  @container (max-width: 520px) {
    .row {
      grid-template: "sentence sentence" auto "scrubber scrubber" auto "buttons extras" auto / 1fr auto;
    }
    .sentence {
      min-height: 3.9em;
    }
  }
  @container (max-width: 370px) {
    .row {
      gap: 0;
      padding-inline: 8px;
    }
    .steps {
      gap: 0;
      font-size: 0;
    }
  }
`;
