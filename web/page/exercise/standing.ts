// How the work stands with a course platform. The bridges in web/page/platforms/ tell the exercise.

export type Standing = "saving" | "saved" | "unsaved" | "outdone" | "submit" | "preview" | "alone";

export const STANDING_ATTRIBUTE = "data-standing";

export function setStanding(element: HTMLElement, standing: Standing): void {
  element.setAttribute(STANDING_ATTRIBUTE, standing);
}

export function standingOf(element: HTMLElement): Standing | undefined {
  return (element.getAttribute(STANDING_ATTRIBUTE) ?? undefined) as Standing | undefined;
}
