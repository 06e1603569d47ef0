/** 1 for a key that a presenter goes forward with, -1 for one that goes back, and otherwise 0. */
export function directionOf(event: KeyboardEvent): number {
  const [source] = event.composedPath();
  const typing =
    source instanceof HTMLElement &&
    (source.isContentEditable || source.matches("textarea, input:not([type=range])"));
  if (typing || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return 0;
  return { PageDown: 1, ArrowRight: 1, " ": 1, PageUp: -1, ArrowLeft: -1 }[event.key] ?? 0;
}

export function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
