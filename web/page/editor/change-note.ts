import { css, html, nothing } from "lit";
import { addedEdges, droppedEdges } from "../../figure/moats/spotlight.ts";
import type { Mark, Scene } from "../../figure/picture/types.ts";
import { define, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { followResult, type Stale } from "../solving/solver.ts";
import { type Change, changeBetween } from "./change.ts";

const SHOWN_MS = 5000;

/** For a moment after an edit: what it changed in the answer, in words and in the picture. */
class ChangeNote extends View {
  static override styles = css`
    p {
      position: absolute;
      inset: auto 0 -6px;
      width: fit-content;
      margin: auto;
      padding: 4px 12px;
      border-radius: 14px;
      background: var(--pf-ink);
      color: var(--pf-paper);
      font-size: 12.5px;
      text-align: center;
      overflow-wrap: anywhere;
    }
    /* In the hint's place, since the card docks at the bottom. */
    @container (max-width: 560px) {
      p {
        inset: 52px 0 auto;
      }
    }
    @container (max-width: 560px) and (max-height: 420px) {
      p {
        margin-right: 0;
      }
      span {
        display: none;
      }
    }
    @container (min-width: 401px) and (max-width: 560px) and (max-height: 420px) {
      p {
        top: 8px;
        min-width: calc(100% - 276px);
        box-shadow: 0 0 0 9px var(--pf-paper);
      }
    }
  `;

  /** The last answer before the edit, or before the whole of a drag. */
  private baseline?: Stale;
  private change?: Change;
  private timer?: ReturnType<typeof setTimeout>;

  protected override whileShown(): (() => void)[] {
    return [
      this.store.subscribe((state, before) => this.follow(state, before)),
      this.workspace.stage.filter((scene) => this.marked(scene)),
      (): void => this.show(undefined),
    ];
  }

  private follow({ doc, history, solver, openings, cursor, mapping }: State, before: State): void {
    const { result } = before.solver;
    const { instance } = doc;
    const isOtherAim =
      doc.algorithm !== before.doc.algorithm || instance.budget !== before.doc.instance.budget;
    if (openings !== before.openings || isOtherAim) this.baseline = undefined;
    else if (history.undo.at(-1)?.doc !== before.history.undo.at(-1)?.doc)
      this.baseline = solver.stale;
    else if (instance !== before.doc.instance)
      this.baseline &&= followResult(this.baseline, mapping, instance);
    const answered = solver.result && solver.result !== result && this.baseline;
    if (answered && !cursor)
      this.show(changeBetween(answered, { instance, result: solver.result }));
    else if (instance !== before.doc.instance || cursor) this.show(undefined);
  }

  private show(change: Change | undefined): void {
    if (change === this.change) return;
    this.change = change;
    clearTimeout(this.timer);
    if (change) this.timer = setTimeout(() => this.show(undefined), SHOWN_MS);
    this.requestUpdate();
    this.workspace.stage.changed.send();
  }

  private marked(scene: Scene): Scene {
    if (!this.change) return scene;
    // A forbidden edge has its sign where the cross would go.
    const dropped = this.change.dropped.filter((e) => !scene.instance.edges.at(e)?.forbidden);
    const marks = [addedEdges(this.change.added), droppedEdges(dropped)];
    const aids = marks.map((mark): Mark => ({
      ...mark,
      name: `just-${mark.name}`,
      aid: true,
      // A ghost is mostly on the same edges, and the two together could not be read.
      draw: (frame) => (frame.scene.ghost ? [] : mark.draw(frame)),
    }));
    return { ...scene, marks: [...scene.marks, ...aids] };
  }

  protected override render(): unknown {
    if (!this.change) return nothing;
    const { cost, details } = this.change;
    return html`<p>
      <b class="number">${cost}</b><span> · ${details.join(", ") || "same edges"}</span>
    </p>`;
  }
}

define("pf-change-note", ChangeNote);
