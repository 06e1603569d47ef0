import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { Instance } from "../../../wasm/instance/index.ts";
import { type Action, runKey } from "../controls/action.ts";
import { complete, highlighting } from "./language.ts";

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--pf-mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--pf-ink)" },
  ".cm-line": { padding: "0 12px 0 6px" },
  ".cm-activeLine": { background: "none" },
  "&.cm-focused .cm-activeLine": { background: "var(--pf-wash)" },
  ".cm-gutters": { background: "var(--pf-panel)", color: "var(--pf-muted)", border: "0" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "32px", padding: "0 6px 0 8px" },
  ".cm-placeholder, .token-comment, .token-punctuation": { color: "var(--pf-muted)" },
  ".token-comment": { fontStyle: "italic" },
  ".token-keyword": { color: "var(--pf-forest)", fontWeight: "600" },
  ".token-option": { color: "var(--pf-forest)" },
  ".token-label, .token-demand": { color: "var(--pf-demand)" },
  ".token-number, .token-formula": { color: "var(--pf-amber)" },
  // The usual squiggle is a data: image, which a strict content security policy blocks.
  ".cm-lintRange-error": {
    backgroundImage: "none",
    backgroundColor: "var(--pf-unmet-wash)",
    textDecoration: "underline wavy var(--pf-unmet) 1px",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  ".cm-lintRange-warning": {
    backgroundImage: "none",
    textDecoration: "underline dotted var(--pf-amber) 2px",
    textUnderlineOffset: "3px",
  },
  ".cm-lintPoint:after": { borderBottomColor: "var(--pf-unmet)" },
  ".cm-diagnostic": { maxWidth: "280px", border: "0", fontFamily: "var(--pf-font)" },
  ".cm-tooltip": {
    overflow: "hidden",
    border: "1px solid var(--pf-line)",
    borderRadius: "var(--pf-radius)",
    background: "var(--pf-panel)",
    boxShadow: "var(--pf-shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { minWidth: "140px", fontFamily: "var(--pf-mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "4px 10px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--pf-focus-wash)",
    color: "inherit",
  },
  ".cm-completionDetail": { color: "var(--pf-muted)", fontStyle: "normal" },
});

/** From the browser's own Edit menu. */
const HISTORY_INPUTS = ["historyUndo", "historyRedo"];

export interface EditorHooks {
  readonly instance: () => Instance;
  /** Undo and redo. The editor has no history of its own. */
  readonly history: readonly Action[];
}

/** Tab takes a suggestion while there are some, and otherwise moves on, as it does anywhere. */
function takeSuggestion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Left to itself, Chromium would carry the colours over in a style attribute, against a strict policy. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), {
    userEvent: "input.type",
    scrollIntoView: true,
  });
  return true;
}

export function editorExtensions({ instance, history }: EditorHooks): Extension {
  const travel = ({ inputType }: InputEvent): boolean => {
    history[HISTORY_INPUTS.indexOf(inputType)]?.run();
    return HISTORY_INPUTS.includes(inputType);
  };
  return [
    theme,
    highlighting,
    lineNumbers(),
    highlightActiveLine(),
    highlightSpecialChars(),
    EditorView.lineWrapping,
    placeholder("edge a b 4\nedge b c 3\nconnect a c penalty 9"),
    // With nothing chosen at first, Enter still ends the line after a name that begins another.
    autocompletion({
      override: [(context) => complete(context, instance())],
      selectOnOpen: false,
      interactionDelay: 0,
      icons: false,
    }),
    EditorView.domEventHandlers({
      keydown: (event) => runKey(history, event),
      beforeinput: (event, view) => travel(event) || typeOverSelection(event, view),
    }),
    keymap.of([{ key: "Tab", run: takeSuggestion }, ...defaultKeymap]),
    EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
    EditorView.contentAttributes.of({
      "aria-label": "The instance as text",
      "aria-describedby": "status",
      tabindex: "0",
    }),
  ];
}
