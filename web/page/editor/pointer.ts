// The tools by mouse, pen and finger. A press that no tool wants is left to pan the view.
import type { Hit } from "../../figure/picture/hit.ts";
import type { Pixel } from "../../figure/picture/routes.ts";
import type { Point } from "../document/edits/graph.ts";
import type { Interaction } from "../viewport/stage.ts";
import type { Editor } from "./editor.ts";

interface Drag {
  readonly move: (event: PointerEvent) => void;
  readonly end: (event: PointerEvent) => void;
}

interface Press {
  readonly id: number;
  readonly origin: Pixel;
  /** Called once the pointer has left the place of the press. */
  readonly begin: () => Drag;
  drag?: Drag;
}

/** A press that moves fewer pixels than this is a click. */
const SLOP = { mouse: 4, touch: 9 };
/** The longest that systems allow between the two clicks. */
const DOUBLE_CLICK_MS = 1000;

const vertexOf = (hit: Hit | undefined): number | undefined =>
  hit?.kind === "vertices" ? hit.index : undefined;

function pointOf({ workspace: { graph } }: Editor, event: MouseEvent): Point {
  return graph.pointAt(graph.pixelOf(event));
}

function moving(editor: Editor, lead: number, grabbed: Point): Drag {
  const { store, graph: start } = editor;
  if (!store.state.selection.vertices.includes(lead)) store.select({ vertices: [lead] });
  const vertices = [...new Set([lead, ...store.state.selection.vertices])];
  return {
    move(event): void {
      const { x, y } = pointOf(editor, event);
      const to = { x: start.x[lead] + x - grabbed.x, y: start.y[lead] + y - grabbed.y };
      editor.move(start, vertices, to);
    },
    end: () => store.endGesture(),
  };
}

function linking(editor: Editor, from: number): Drag {
  const target = (event: PointerEvent): number | undefined =>
    vertexOf(editor.workspace.graph.hit(event));
  editor.dismiss();
  return {
    move(event): void {
      const to = target(event);
      const { x, y } = editor.graph;
      editor.store.point({ vertices: to === undefined ? [] : [to] });
      editor.set({ from, tip: to === undefined ? pointOf(editor, event) : { x: x[to], y: y[to] } });
    },
    end: (event) => editor.link(from, target(event), pointOf(editor, event)),
  };
}

function boxing(editor: Editor, corner: Pixel, adding: boolean): Drag {
  const kept = adding ? editor.store.state.selection.vertices : [];
  return {
    move(event): void {
      const box = [corner, editor.workspace.graph.pixelOf(event)] as const;
      editor.set({ box });
      editor.selectWithin(...box, kept);
    },
    end: () => editor.saySelection(),
  };
}

function dragFrom(editor: Editor, event: PointerEvent): Press["begin"] | undefined {
  const { graph } = editor.workspace;
  const { tool } = editor.state;
  const vertex = vertexOf(graph.hit(event));
  if (vertex === undefined) {
    const boxes = tool === "select" || event.shiftKey;
    return boxes ? (): Drag => boxing(editor, graph.pixelOf(event), event.shiftKey) : undefined;
  }
  if (tool === "draw" || tool === "demand") return () => linking(editor, vertex);
  return () => moving(editor, vertex, pointOf(editor, event));
}

/** Listens until the signal is aborted, and returns the function that leaves the stage. */
export function usePointer(editor: Editor, signal: AbortSignal): () => void {
  const { graph, stage, store } = editor.workspace;
  const { element } = graph;
  let press: Press | undefined;
  let dragged = false;
  let lastPickAt = -Infinity;

  const interaction: Interaction = {
    grabs: () => press !== undefined,
    pick(hit, event) {
      const { tool } = editor.state;
      // The first half of this double click pressed a button, which has since left the spot.
      if (event.detail > 1 && event.timeStamp - lastPickAt > DOUBLE_CLICK_MS) return;
      lastPickAt = event.timeStamp;
      const twice = event.detail === 2 && (tool === "move" || tool === "draw") && !event.shiftKey;
      if (!twice) editor.act(hit, pointOf(editor, event), event.shiftKey);
      else if (hit) editor.name(hit);
      else editor.add(pointOf(editor, event));
    },
  };

  function release(): void {
    press = undefined;
    editor.set({ dragging: false, box: undefined });
  }

  function cancel(): void {
    if (press?.drag) {
      store.cancelGesture("move");
      editor.dismiss();
    }
    release();
  }

  function down(event: PointerEvent): void {
    // A second finger makes it a pinch.
    if (!event.isPrimary) return cancel();
    dragged = false;
    editor.set({
      verb: event.pointerType === "touch" ? "Tap" : "Click",
      cursor: undefined,
      placed: undefined,
      typedIn: undefined,
    });
    const begin =
      event.button === 0 && stage.interaction === interaction && dragFrom(editor, event);
    if (!begin) return;
    graph.engage();
    element.setPointerCapture(event.pointerId);
    press = { id: event.pointerId, origin: graph.pixelOf(event), begin };
  }

  function move(event: PointerEvent): void {
    if (press?.id !== event.pointerId) {
      if (editor.state.from !== undefined) editor.set({ tip: pointOf(editor, event) });
      return;
    }
    const [x, y] = graph.pixelOf(event);
    const slop = event.pointerType === "touch" ? SLOP.touch : SLOP.mouse;
    if (!press.drag && Math.hypot(x - press.origin[0], y - press.origin[1]) < slop) return;
    dragged = true;
    editor.set({ dragging: true });
    (press.drag ??= press.begin()).move(event);
  }

  function up(event: PointerEvent): void {
    if (press?.id !== event.pointerId) return;
    const { drag } = press;
    release();
    drag?.end(event);
  }

  element.addEventListener("pointerdown", down, { signal });
  element.addEventListener("pointermove", move, { signal });
  element.addEventListener("pointerup", up, { signal });
  element.addEventListener("pointercancel", cancel, { signal });
  // The click that ends a drag is not one. It would also take the focus back from the inspector.
  const swallow = (event: Event): void => {
    if (dragged) event.stopImmediatePropagation();
  };
  element.addEventListener("click", swallow, { signal, capture: true });
  // In an embed, a finger on a vertex drags it, and anywhere else it scrolls the page.
  const holdPage = (event: TouchEvent): void => press && event.preventDefault();
  element.addEventListener("touchmove", holdPage, { signal, passive: false });
  // Any other edit during a drag would pull the vertices from under it.
  const interrupt = (event: KeyboardEvent): void => {
    if (!press?.drag) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.key === "Escape") cancel();
  };
  element.addEventListener("keydown", interrupt, { signal, capture: true });
  return stage.interact(interaction);
}
