import { css } from "lit";

export const listStyles = css`
  :host {
    display: block;
    font-size: 13px;
    --field: calc(var(--pf-control) - 4px);
  }
  section {
    padding: 6px 8px 10px;
  }
  section + section {
    border-top: 1px solid var(--pf-line);
  }
  .heading,
  .pager,
  .filter,
  .head {
    display: flex;
    align-items: center;
  }
  .heading {
    gap: 10px;
    min-height: 36px;
    padding-left: 8px;
  }
  .total,
  .pager p {
    flex: 1;
    font-size: 12px;
  }
  .filter {
    gap: 6px;
    padding: 12px 12px 0 16px;
  }
  .filter input {
    flex: 1;
  }
  .filter .vertex {
    max-width: 40%;
    padding: 0 4px 0 10px;
  }
  .pager {
    padding-left: 8px;
  }
  .pager svg {
    rotate: -90deg;
  }
  .pager [aria-disabled="true"] {
    opacity: 0.4;
  }
  .aside {
    padding: 4px 8px 2px;
    font-size: 12px;
  }
  .row {
    border-radius: var(--pf-radius);
  }
  .row.lit:not(.open) {
    background: var(--pf-focus-wash);
  }
  .row.open {
    margin: 4px 0;
    background: var(--pf-paper);
    box-shadow: inset 0 0 0 1px var(--pf-line);
  }
  .head {
    flex-wrap: wrap;
    padding-right: 4px;
  }
  .head .refusal {
    padding-left: 30px;
  }
  button.summary,
  button.summary:hover:enabled {
    flex: 1;
    gap: 8px;
    width: 100%;
    min-width: 0;
    padding: 0 7px 0 9px;
    background: none;
    font-weight: 400;
    outline-offset: -2px;
  }
  .open button.summary:enabled {
    min-height: 38px;
    padding-left: 12px;
    font-weight: 600;
  }
  .tags {
    flex: 1 0 auto;
    margin-left: -6px;
    text-align: start;
  }
  .title {
    padding: 3px 0;
    line-height: 1.2;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .status,
  .required {
    font-size: 12px;
  }
  .required {
    width: 68px;
    padding-right: 8px;
    text-align: end;
  }
  .tag {
    position: relative;
    margin-left: 5px;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--pf-amber);
    color: var(--pf-paper);
    font-size: 10.5px;
    font-weight: 700;
  }
  .stale .now {
    opacity: 0.35;
  }
  /* As in the picture: a dot where met, and a dashed ring where not. */
  .sign {
    display: grid;
    flex: none;
    place-content: center;
    width: 12px;
    height: 12px;
    border-radius: 50%;
  }
  .sign.met {
    border: 2px solid transparent;
    background: var(--pf-forest) padding-box;
  }
  .sign.unmet {
    border: 1.5px dashed var(--pf-unmet);
  }
  .sign.unknown {
    border: 1px solid var(--pf-edge);
  }
  .sentence {
    margin-top: -3px;
    padding: 0 12px 8px 30px;
    color: var(--pf-muted);
    overflow-wrap: anywhere;
  }
  .open .sentence {
    padding-left: 12px;
    color: inherit;
  }
`;

export const formStyles = css`
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 0 12px 6px;
  }
  .field {
    display: grid;
    grid-template-columns: 68px minmax(0, 1fr);
  }
  .caption {
    line-height: var(--field);
  }
  .controls,
  .chips,
  .member-list li,
  .pair,
  .actions,
  label {
    display: flex;
    align-items: center;
  }
  .controls,
  .chips {
    flex-wrap: wrap;
    gap: 4px 6px;
  }
  .controls p {
    font-size: 12px;
  }
  label {
    gap: 3px;
    min-height: var(--field);
    cursor: pointer;
  }
  .row input:not([type]) {
    height: var(--field);
    min-height: 0;
    border-radius: 6px;
  }
  .text {
    flex: 1 1 90px;
  }
  .text input {
    width: 100%;
  }
  [aria-label="Formula"] input {
    font-family: var(--pf-mono);
  }
  .wide,
  .member-list {
    width: 100%;
  }
  .head input:not(:hover, :focus, [aria-invalid="true"]) {
    border-color: transparent;
    background-color: var(--pf-wash);
  }
  .controls button.icon {
    width: calc(var(--field) - 2px);
    min-height: calc(var(--field) - 2px);
  }
  .controls svg.icon {
    width: 14px;
    height: 14px;
  }
  .chips li {
    max-width: 100%;
    padding-left: 9px;
    border-radius: 6px;
    background: var(--pf-wash);
  }
  .weighted .clipped {
    flex: 1;
  }
  .weighted li {
    flex-wrap: wrap;
    gap: 4px;
    margin-bottom: 3px;
  }
  button.link {
    min-height: var(--field);
    padding: 0 6px;
    border: 0;
    background: none;
    color: var(--pf-forest);
  }
  .actions {
    flex-wrap: wrap;
    margin: -2px -6px 0;
  }
  button.delete {
    margin-left: auto;
    padding: 0 8px;
    color: var(--pf-muted);
  }
  .note {
    grid-column: 1 / -1;
  }
  .form > .note.empty {
    margin-bottom: -8px;
  }
  .problem {
    display: flex;
    gap: 6px;
    padding-top: 6px;
    overflow-wrap: anywhere;
  }
  .pieces {
    overflow-wrap: anywhere;
  }
  .pieces b {
    margin-right: 6px;
  }
`;
