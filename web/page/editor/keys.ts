// The tools by keyboard.
import type { Hit } from "../../figure/picture/hit.ts";
import { historyActions, runKey } from "../controls/action.ts";
import { isTyping } from "../controls/typing.ts";
import { editorActions } from "./actions.ts";
import { KeyCursor } from "./cursor.ts";
import type { Editor } from "./editor.ts";

/** The vertex whose card a click has opened. */
function clickedVertex({ state, store }: Editor): Hit | undefined {
  const { vertices } = store.state.selection;
  const isOpen =
    state.inspected === store.state.selection && vertices.length === 1 && !state.cursor;
  return isOpen ? { kind: "vertices", index: vertices[0] } : undefined;
}

/**
 * Sends a key that begins a name or a cost to the field of what was just drawn, and not to the
 * tools. So does a capital letter after a click on a vertex.
 */
function typesInto(editor: Editor, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const item = editor.state.placed ?? (/^\p{Lu}$/u.test(key) ? clickedVertex(editor) : undefined);
  if (!item || ["Shift", "CapsLock", "AltGraph", "Alt"].includes(key)) return false;
  editor.set({ placed: undefined });
  const begins = item.kind === "vertices" ? /^([\p{L}\p{N}]|Dead|Process)$/u : /^[\d.]$/;
  if (ctrlKey || metaKey || !begins.test(key)) return false;
  // The field takes the focus before the browser types the character.
  editor.name(item);
  return true;
}

/** Listens until the signal is aborted, and returns the function that takes its keys away. */
export function useKeys(editor: Editor, signal: AbortSignal): () => void {
  const { graph, host, store } = editor.workspace;
  const { element } = graph;
  const cursor = new KeyCursor(editor);

  function press(event: KeyboardEvent): void {
    if (typesInto(editor, event)) return event.stopPropagation();
    if (!event.shiftKey) store.endGesture();
  }

  function arrive(): void {
    if (element.matches(":focus-visible:not(.by-pointer)")) {
      editor.set({ cursor: cursor.at, verb: "Press Enter on" });
    }
  }

  element.addEventListener("keydown", press, { signal, capture: true });
  element.addEventListener(
    "keyup",
    ({ key }) => key === "Shift" && !editor.state.dragging && store.endGesture(),
    { signal },
  );
  element.addEventListener("focus", arrive, { signal });
  // Undo and redo count anywhere in the element, but a field keeps its own.
  const scope: GlobalEventHandlers = host.hasAttribute("standalone") ? document : host;
  scope.addEventListener(
    "keydown",
    (event) => isTyping(event) || runKey(historyActions(store), event),
    { signal },
  );
  return graph.offer(() => editorActions(editor, cursor));
}
