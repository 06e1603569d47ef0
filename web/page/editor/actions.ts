// All that the editor can do. The keys, the toolbar, its menu and the card take theirs from here.
import { rootsOf } from "../../../wasm/instance/index.ts";
import type { Items } from "../../figure/items.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import { type Action, type ActionGroup, ARROWS, historyActions } from "../controls/action.ts";
import { joinInOrder, type Pin, pinEdges, setRoots } from "../document/edits/graph.ts";
import { showBudget } from "../trade-off/budget.ts";
import type { KeyCursor } from "./cursor.ts";
import { showDescription, showFinder } from "./dialogs.ts";
import type { Editor } from "./editor.ts";
import { showKeys } from "./key-list.ts";
import { TOOL_NAMES, TOOLS } from "./tools.ts";

export function toolActions(editor: Editor): Action[] {
  return TOOL_NAMES.map((tool) => ({
    ...TOOLS[tool],
    icon: tool,
    on: editor.state.tool === tool,
    run: () => editor.choose(tool),
  }));
}

type ItemAction = "root" | "anotherRoot" | "join" | "connect" | "remove" | "required" | "forbidden";

/** For the items in the card, or under the keyboard's cursor. */
export function itemActions(editor: Editor, targets: Items): Record<ItemAction, Action> {
  const { store } = editor;
  const { instance } = store;
  const { vertices, edges } = targets;
  const id = editor.graph.ids[vertices[vertices.length - 1]];
  const roots = rootsOf(instance);
  const isRoot = vertices.length > 0 && roots.includes(id);
  const others = roots.filter((root) => root !== id);
  const pinning = (pin: Pin): Pick<Action, "on" | "run"> => {
    const on = edges.every((e) => instance.edges[e][pin]);
    return { on, run: () => editor.edit(pinEdges(store.instance, edges, on ? undefined : pin)) };
  };
  return {
    root: {
      label: "Root",
      keys: ["R"],
      icon: "root",
      on: isRoot,
      disabled: vertices.length === 0,
      // A lone root moves. Several are not given up for one click.
      run: () =>
        editor.edit(
          setRoots(store.instance, isRoot ? others : instance.roots ? [...roots, id] : [id]),
        ),
    },
    anotherRoot: {
      label: "Another root",
      keys: ["Shift+R"],
      icon: "plus",
      disabled: vertices.length === 0 || isRoot || roots.length === 0,
      run: () => editor.edit(setRoots(store.instance, [...roots, id])),
    },
    join: {
      label: "Join",
      keys: ["J"],
      icon: "draw",
      hint: "each to the next, with an edge",
      disabled: vertices.length < 2,
      run: () => editor.edit(joinInOrder(store.state.doc, vertices)),
    },
    connect: {
      label: "Demand",
      icon: "demand",
      hint: "that all be connected",
      run: () => editor.connect(vertices),
    },
    remove: {
      label: "Delete",
      keys: ["Delete", "Backspace"],
      icon: "trash",
      run: (key) => editor.remove(targets, key),
    },
    required: {
      label: "Required",
      icon: "lock",
      hint: "built and paid for, whatever it serves",
      ...pinning("required"),
    },
    forbidden: { label: "Forbidden", icon: "barred", hint: "never built", ...pinning("forbidden") },
  };
}

/** Those in the toolbar's menu. */
export function moreActions(editor: Editor): Action[] {
  const { workspace, state, store } = editor;
  // With a vertex selected, a T is more likely part of a name.
  const tidy = (key?: string): unknown =>
    (key && store.state.selection.vertices.length > 0) || editor.tidy();
  return [
    { label: "Find a vertex…", keys: ["/"], run: () => showFinder(editor) },
    {
      label: "Show only the answer",
      keys: ["A"],
      on: state.answerOnly,
      run: () => editor.toggleAnswerOnly(),
    },
    { label: "Snap to grid", keys: ["G"], on: state.snap, run: () => editor.toggleSnap() },
    {
      label: "Tidy the layout",
      keys: ["T"],
      disabled: store.instance.map !== undefined,
      run: tidy,
    },
    { label: "Budget…", run: () => showBudget(workspace) },
    { label: "Description…", run: () => showDescription(editor) },
    { label: "Keys", keys: ["?"], run: () => showKeys(workspace) },
  ];
}

function cursorActions(editor: Editor, cursor: KeyCursor): Action[] {
  const jump = (kind: Hit["kind"], noun: string, letter: string): Action => ({
    label: `Next ${noun}, or the one before`,
    keys: [letter, `Shift+${letter}`],
    run: (key) => cursor.jump(kind, key === letter ? 1 : -1),
  });
  const selectAll = (): void => {
    editor.inspect({ vertices: [...editor.graph.ids.keys()] });
    editor.saySelection();
  };
  return [
    {
      label: "Move the cursor",
      keys: Object.keys(ARROWS),
      run: (key = "") => cursor.step(ARROWS[key]),
    },
    ...[
      jump("vertices", "vertex", "N"),
      jump("edges", "edge", "E"),
      jump("demands", "demand", "M"),
      jump("rules", "rule", "U"),
    ],
    { label: "Use the tool here", keys: ["Enter"], run: () => cursor.enter(false) },
    { label: "Add to the selection", keys: ["Shift+Enter"], run: () => cursor.enter(true) },
    { label: "Select all vertices", keys: ["Mod+A"], run: selectAll },
    { label: "Cancel", keys: ["Escape"], run: () => editor.dismiss() },
  ];
}

export function editorActions(editor: Editor, cursor: KeyCursor): ActionGroup[] {
  const { targets } = cursor;
  const { root, anotherRoot, join, remove } = itemActions(editor, targets);
  const editing: Action[] = [
    {
      label: "Edit a name or an amount",
      keys: ["F2"],
      run: () => editor.inspect(targets, "first"),
    },
    {
      label: "Move vertices",
      keys: Object.keys(ARROWS).map((arrow) => `Shift+${arrow}`),
      run: (key = "") => cursor.nudge(ARROWS[key.replace("Shift+", "")]),
    },
  ];
  return [
    { heading: "Tools", actions: toolActions(editor) },
    { heading: "The cursor", actions: cursorActions(editor, cursor) },
    {
      heading: "Editing",
      actions: [...editing, root, anotherRoot, join, remove, ...historyActions(editor.store)],
    },
    { heading: "More", actions: moreActions(editor) },
  ];
}
