// A lazy part: the toolbar, which brings the pointer, the keys and the inspector with it.
import { css, html, nothing, type TemplateResult } from "lit";
import { actionButton, historyActions } from "../controls/action.ts";
import { View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { moreActions, toolActions } from "./actions.ts";
import { Editor } from "./editor.ts";
import { useKeys } from "./keys.ts";
import { usePointer } from "./pointer.ts";
import { sketchMarks } from "./sketch.ts";
import { hintFor } from "./tools.ts";
import "../controls/menu.ts";
import "./change-note.ts";
import "./inspector.ts";

const ONLY_THE_ANSWER = "Only the answer is shown. The ⋯ menu brings back the rest.";

export default class DrawingTools extends View {
  static override styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px 14px;
      pointer-events: none;
    }
    .card {
      display: flex;
      align-items: center;
      gap: 2px;
      padding: 3px;
      box-shadow: 0 1px 2px #0000000d;
      pointer-events: auto;
    }
    .worded {
      min-width: var(--pf-control);
      padding: 0 10px 0 7px;
      font-size: 13px;
    }
    .tools {
      display: flex;
      gap: inherit;
      margin-right: 2px;
      padding-right: 4px;
      border-right: 1px solid var(--pf-line);
    }
    .hint {
      padding: 0 4px;
      border-radius: 4px;
      background: var(--pf-paper);
      font-size: 12.5px;
    }
    .invitation {
      position: absolute;
      inset: 0;
      display: grid;
      place-content: center;
      justify-items: center;
      gap: 4px;
      text-align: center;
    }
    .invitation svg {
      width: 168px;
      margin-bottom: 12px;
      fill: var(--pf-paper);
      stroke: var(--pf-edge);
      stroke-width: 1.5;
    }
    .invitation .first {
      fill: var(--pf-forest);
      stroke: var(--pf-forest-wash);
      stroke-width: 14;
    }
    .invitation b {
      font-size: 17px;
    }
    @container (max-width: 560px) {
      .worded {
        padding: 0;
      }
      .worded span {
        display: none;
      }
      .card {
        gap: 0;
      }
    }
    @container (max-width: 360px) {
      .card {
        --pf-control: 32px;
      }
    }
    /* The hint would wrap onto the graph, which has no height to spare. */
    @container (max-width: 820px) and (max-height: 480px) {
      .hint.move {
        display: none;
      }
    }
    @container (max-height: 340px) {
      .invitation svg,
      .hint.move {
        display: none;
      }
    }
    /* Beside the tools, since under them it would cover the graph. */
    @container (max-height: 400px) and (min-width: 401px) {
      .hint {
        flex: 1 1 120px;
        max-width: max-content;
        margin-inline: -8px -14px;
        padding: 0;
        font-size: 11px;
        line-height: 1.2;
      }
    }
    @container (max-height: 340px) and (max-width: 400px) {
      .hint {
        display: none;
      }
    }
  `;

  private ownEditor?: Editor;

  private get editor(): Editor {
    return (this.ownEditor ??= new Editor(this.workspace));
  }

  protected override dependsOn({ doc, history, solver }: State): unknown[] {
    return [doc.instance, history, solver.status];
  }

  protected override whileShown(): (() => void)[] {
    const { editor, store } = this;
    const { stage, graph } = this.workspace;
    const listening = new AbortController();
    const leavePointer = usePointer(editor, listening.signal);
    const begin = (): void =>
      editor.set({
        tool: editor.graph.ids.length > 0 ? "move" : "draw",
        cursor: undefined,
        answerOnly: false,
      });
    const dress = (): void => {
      const { tool, dragging } = editor.state;
      const over = this.state.pointed.vertices.length + this.state.pointed.edges.length > 0;
      const aims = tool !== "move" && (tool !== "prize" || over);
      const resting = over ? "pointer" : "";
      graph.element.style.cursor = aims ? "crosshair" : dragging ? "grabbing" : resting;
    };
    const redraw = (): void => this.requestUpdate();
    begin();
    // Screen readers then pass the keys on.
    graph.element.setAttribute("role", "application");
    graph.element.addEventListener("focus", () => stage.changed.send(), listening);
    graph.element.addEventListener("blur", () => stage.changed.send(), listening);
    return [
      leavePointer,
      useKeys(editor, listening.signal),
      editor.changed.subscribe(redraw),
      graph.drawn.subscribe(dress),
      store.subscribe((state, before) => {
        if (state.doc.instance !== before.doc.instance) editor.follow(state, before);
        if (state.openings !== before.openings) begin();
      }),
      stage.filter((scene) => {
        const cursor = graph.element.matches(":focus") ? editor.state.cursor : undefined;
        const marks = [...scene.marks, ...sketchMarks({ ...editor.state, cursor })];
        // Moats grow along the unused edges too.
        const answerOnly = editor.state.answerOnly && scene.ruleCharges && !this.state.cursor;
        return { ...scene, marks, answerOnly: Boolean(answerOnly) };
      }),
      (): void => {
        listening.abort();
        graph.element.setAttribute("role", "img");
        graph.element.style.cursor = "";
      },
    ];
  }

  /** The next thing to do is in the graph. A click that comes from a key has no detail. */
  private toGraph({ detail }: MouseEvent): void {
    const { graph } = this.workspace;
    if (detail > 0) graph.engage();
    else graph.element.focus({ preventScroll: true });
  }

  private invitation(): TemplateResult {
    const { verb } = this.editor.state;
    return html`<div class="invitation">
      <svg viewBox="0 0 168 80" aria-hidden="true">
        <path d="M20 58 78 14l70 24-52 32Z" fill="none" stroke-dasharray="4 5" />
        <circle cx="78" cy="14" r="5" />
        <circle cx="148" cy="38" r="5" />
        <circle cx="96" cy="70" r="5" />
        <circle class="first" cx="20" cy="58" r="6" />
      </svg>
      <b>${verb === "Press Enter on" ? "Press Enter" : `${verb} anywhere`} to place a vertex</b>
      <p class="muted">Join vertices, then say what should be connected.</p>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const { tool, verb, from, dragging, placed, answerOnly } = editor.state;
    const { ids } = editor.graph;
    const what = placed?.kind === "edges" ? "cost" : "name";
    const typing =
      verb === "Tap"
        ? placed && `Tap it ${what === "name" ? "twice to name it" : "to set its cost"}. `
        : placed && `Type its ${what}, or ${verb === "Click" ? "go on" : "press Esc"}. `;
    const history = historyActions(this.store).map((action) =>
      actionButton({ ...action, disabled: !action.hint }),
    );
    const playback = this.workspace.graph.actionGroups.flatMap(({ actions }) =>
      actions.filter(({ icon }) => icon === "play"),
    );
    const more = [{ actions: [...playback, ...moreActions(editor)] }];
    const start = from === undefined || dragging ? undefined : ids[from];
    return html`<div class="card" role="group" aria-label="Drawing tools">
        <span class="tools" @click=${(event: MouseEvent) => this.toGraph(event)}>
          ${toolActions(editor).map((action) => actionButton(action, true))}
        </span>
        ${history}
        <pf-menu label="More tools" icon="more" .groups=${more}></pf-menu>
      </div>
      <p class="hint muted ${tool}">
        ${typing || nothing}${answerOnly ? ONLY_THE_ANSWER : hintFor(tool, this.store.instance, verb, start)}
      </p>
      <pf-change-note .workspace=${this.workspace}></pf-change-note>
      <pf-inspector .workspace=${this.workspace} .editor=${editor}></pf-inspector>
      ${ids.length === 0 ? this.invitation() : nothing}`;
  }
}
