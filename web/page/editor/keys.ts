// The tools by keyboard. key-list.ts tells the user of these.
import type { Hit } from "../../figure/picture/hit.ts";
import type { Pixel } from "../../figure/picture/routes.ts";
import { isTyping } from "../controls/typing.ts";
import { undoKey } from "../controls/undo-keys.ts";
import { joinInOrder } from "../document/edits/graph.ts";
import { KeyCursor } from "./cursor.ts";
import { showFinder } from "./dialogs.ts";
import type { Editor } from "./editor.ts";
import { showKeys } from "./key-list.ts";
import { gridStep } from "./sketch.ts";
import { TOOL_NAMES, TOOLS } from "./tools.ts";

type Command = () => void;

const ARROWS: Record<string, Pixel | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function nudge(editor: Editor, cursor: KeyCursor, [dx, dy]: Pixel): void {
  const { vertices } = cursor.targets;
  if (vertices.length === 0) return editor.store.say("There is no vertex here to move");
  const { graph } = editor;
  const lead = vertices.find((v) => v === cursor.hit?.index) ?? vertices[0];
  const step = gridStep(editor.scale);
  const to = { x: graph.x[lead] + dx * step, y: graph.y[lead] + dy * step };
  editor.move(graph, [...new Set([lead, ...vertices])], to);
  cursor.place({ x: editor.graph.x[lead], y: editor.graph.y[lead] });
}

function enter(editor: Editor, cursor: KeyCursor, adding: boolean): void {
  const { at, hit, targets } = cursor;
  cursor.place(at);
  if (hit && !adding && editor.state.tool === "move") editor.inspect(targets, "first");
  else editor.act(hit, at, adding);
}

/** The keys that count while the graph has the focus. */
function graphCommand(
  editor: Editor,
  cursor: KeyCursor,
  event: KeyboardEvent,
): Command | undefined {
  const { key, shiftKey } = event;
  const { store } = editor;
  if (event.ctrlKey || event.metaKey) {
    if (key.toLowerCase() !== "a") return undefined;
    return () => {
      editor.inspect({ vertices: [...editor.graph.ids.keys()] });
      editor.saySelection();
    };
  }
  const arrow = ARROWS[key];
  if (arrow) return shiftKey ? () => nudge(editor, cursor, arrow) : () => cursor.step(arrow);
  const way = shiftKey ? -1 : 1;
  const { vertices } = store.state.selection;
  const tool = TOOL_NAMES.find((name) => TOOLS[name].key === key.toUpperCase());
  if (tool) return () => editor.choose(tool);
  const commands: Record<string, Command | undefined> = {
    enter: () => enter(editor, cursor, shiftKey),
    f2: () => editor.inspect(cursor.targets, "first"),
    n: () => cursor.jump("vertices", way),
    e: () => cursor.jump("edges", way),
    m: () => cursor.jump("demands", way),
    u: () => cursor.jump("rules", way),
    "/": () => showFinder(editor),
    a: () => editor.toggleAnswerOnly(),
    r: () => cursor.targets.vertices.slice(-1).forEach((v) => editor.toggleRoot(v)),
    j: () => vertices.length > 1 && editor.edit(joinInOrder(store.state.doc, vertices)),
    g: () => editor.toggleSnap(),
    // With a vertex selected, the letter is more likely part of a name.
    t: () => vertices.length === 0 && editor.tidy(),
    delete: () => editor.remove(cursor.targets),
    backspace: () => editor.remove(cursor.targets),
    escape: () => editor.dismiss(),
    "?": () => showKeys(editor.workspace),
  };
  return commands[key.toLowerCase()];
}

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

/** Undo and redo count anywhere in the element, but a field keeps its own. */
function travel({ store }: Editor, event: KeyboardEvent): void {
  const way = undoKey(event);
  if (!way || event.defaultPrevented || isTyping(event)) return;
  event.preventDefault();
  store[way]();
}

/** Listens until the signal is aborted. */
export function useKeys(editor: Editor, signal: AbortSignal): void {
  const { graph, host, store } = editor.workspace;
  const { element } = graph;
  const cursor = new KeyCursor(editor);

  function press(event: KeyboardEvent): void {
    if (typesInto(editor, event)) return event.stopPropagation();
    const command = event.altKey ? undefined : graphCommand(editor, cursor, event);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    if (!(event.shiftKey && ARROWS[event.key])) store.endGesture();
    command();
    if (editor.state.cursor) editor.set({ verb: "Press Enter on" });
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
  const scope: GlobalEventHandlers = host.hasAttribute("standalone") ? document : host;
  scope.addEventListener("keydown", (event) => travel(editor, event), { signal });
}
