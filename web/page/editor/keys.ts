// The tools by keyboard.
import type { Hit } from "../../figure/picture/hit.ts";
import { historyActions, runKey } from "../controls/action.ts";
import { isTyping } from "../controls/typing.ts";
import { editorActions } from "./actions.ts";
import { KeyCursor } from "./cursor.ts";
import type { Editor } from "./editor.ts";

/** The vertex that a click has picked, if this key could begin its name and is hardly a shortcut. */
function clickedVertex({ state, store }: Editor, key: string): Hit | undefined {
  const { selection } = store.state;
  const isOpen = state.inspected === selection && /^\p{Lu}$/u.test(key);
  const isNamed = isOpen || (state.from !== undefined && state.tool === "draw");
  return isNamed && selection.vertices.length === 1 && !state.cursor
    ? { kind: "vertices", index: selection.vertices[0] }
    : undefined;
}

/** Sends a key that begins a name or a cost to the field of what was just drawn or clicked. */
function typesInto(editor: Editor, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const item = editor.state.placed ?? clickedVertex(editor, key);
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
