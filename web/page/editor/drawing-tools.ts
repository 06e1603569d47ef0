// A lazy part: the toolbar, which brings the pointer, the keys and the inspector with it.
import { css, html, nothing, type TemplateResult } from "lit";
import { icon } from "../controls/icons.ts";
import type { MenuGroup, MenuItem } from "../controls/menu.ts";
import { View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { showDescription, showFinder } from "./dialogs.ts";
import { Editor } from "./editor.ts";
import { showKeys, UNDO_KEYS } from "./key-list.ts";
import { useKeys } from "./keys.ts";
import { usePointer } from "./pointer.ts";
import { sketchMarks } from "./sketch.ts";
import { hintFor, type Tool, TOOL_NAMES, TOOLS } from "./tools.ts";
import "../controls/menu.ts";
import "./change-note.ts";
import "./inspector.ts";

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
    .tool {
      min-width: var(--pf-control);
      padding: 0 10px 0 7px;
      font-size: 13px;
    }
    .rule {
      height: 20px;
      margin: 0 2px;
      border-left: 1px solid var(--pf-line);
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
      .tool {
        padding: 0;
      }
      .tool span {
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

  protected override dependsOn({ doc, history }: State): unknown[] {
    return [doc.instance, history];
  }

  protected override whileShown(): (() => void)[] {
    const { editor, store } = this;
    const { stage, graph } = this.workspace;
    const listening = new AbortController();
    const leavePointer = usePointer(editor, listening.signal);
    useKeys(editor, listening.signal);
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

  private tool(tool: Tool): TemplateResult {
    const { label, key } = TOOLS[tool];
    const choose = (event: MouseEvent): void => {
      const { graph } = this.workspace;
      this.editor.choose(tool);
      // The next thing to do is in the graph. A click that comes from a key has no detail.
      if (event.detail > 0) graph.engage();
      else graph.element.focus({ preventScroll: true });
    };
    return html`<button
      class="quiet tool"
      aria-label=${label}
      aria-pressed=${this.editor.state.tool === tool}
      aria-keyshortcuts=${key}
      title="${label} (${key})"
      @click=${choose}
    >
      ${icon(tool)}<span>${label}</span>
    </button>`;
  }

  private travel(way: "undo" | "redo", label: string): TemplateResult {
    const next = this.state.history[way].at(-1);
    return html`<button
      class="icon"
      aria-label=${label}
      title="${label}${next ? `: ${next.say}` : ""} (${UNDO_KEYS[way]})"
      ?disabled=${!next}
      @click=${() => this.store[way]()}
    >
      ${icon(way)}
    </button>`;
  }

  private more(): MenuGroup[] {
    const { editor, workspace } = this;
    const layout: MenuItem[] = [
      { label: "Fit the graph", hint: "0", run: () => workspace.graph.fit() },
      { label: "Tidy the layout", hint: "T", run: () => editor.tidy() },
      {
        label: "Snap to grid",
        hint: "G",
        checked: editor.state.snap,
        run: () => editor.toggleSnap(),
      },
    ];
    const keys: MenuItem = { label: "Keys", hint: "?", run: () => showKeys(workspace) };
    const view: MenuItem[] = [
      { label: "Find a vertex…", hint: "/", run: () => showFinder(editor) },
      {
        label: "Show only the answer",
        hint: "A",
        checked: editor.state.answerOnly ?? false,
        run: () => editor.toggleAnswerOnly(),
      },
    ];
    const description: MenuItem = { label: "Description…", run: () => showDescription(editor) };
    return [{ items: view }, { items: layout }, { items: [description, keys] }];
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
    const { tool, verb, from, dragging, placed } = editor.state;
    const { ids } = editor.graph;
    const typing =
      verb !== "Tap" &&
      placed &&
      `Type its ${placed.kind === "edges" ? "cost" : "name"}, or ${verb === "Click" ? "go on" : "press Esc"}. `;
    const start = from === undefined || dragging ? undefined : ids[from];
    return html`<div class="card" role="group" aria-label="Drawing tools">
        ${TOOL_NAMES.map((name) => this.tool(name))}<span class="rule"></span>
        ${this.travel("undo", "Undo")}${this.travel("redo", "Redo")}
        <pf-menu label="More tools" icon="more" .groups=${this.more()}></pf-menu>
      </div>
      <p class="hint muted ${tool}">
        ${typing || nothing}${hintFor(tool, this.store.instance, verb, start)}
      </p>
      <pf-change-note .workspace=${this.workspace}></pf-change-note>
      <pf-inspector .workspace=${this.workspace} .editor=${editor}></pf-inspector>
      ${ids.length === 0 ? this.invitation() : nothing}`;
  }
}
