const FIELDS = "textarea, input:not([type=checkbox], [type=radio], [type=range])";

/** Whether the event comes from a place where text is typed, which has its own undo and paste. */
export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(FIELDS));
}
