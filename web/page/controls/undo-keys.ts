/** Ctrl or ⌘ with Z undoes; with Y, or with Shift and Z, it redoes. */
export function undoKey(event: KeyboardEvent): "undo" | "redo" | undefined {
  if (event.altKey || !(event.ctrlKey || event.metaKey)) return undefined;
  // On a keyboard without Latin letters, the key's place decides.
  const letter = /^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "");
  if (letter.toLowerCase() === "z") return event.shiftKey ? "redo" : "undo";
  return letter.toLowerCase() === "y" ? "redo" : undefined;
}
