import { HEIGHTS, modeOf } from "../../course/embed/settings.ts";
import { NARROW_BELOW, type PrizeForestElement } from "../element/element.ts";

/** A frame may be this much lower than the snippets make it, and still be of use. */
const SLACK = 120;

/** Asks Canvas for the height that the mode needs at this width, or the author's if that is more. */
export function askForRoom(element: PrizeForestElement): void {
  const given = innerHeight;
  let asked = 0;
  const ask = (): void => {
    // In a narrow frame the tabs go under the graph.
    const stacked = innerWidth < NARROW_BELOW && element.shadowRoot?.querySelector("pf-tabs");
    const height = Math.max(given, HEIGHTS[modeOf(element)] + (stacked ? SLACK : -SLACK));
    if (height !== asked) parent.postMessage({ subject: "lti.frameResize", height }, "*");
    asked = height;
  };
  addEventListener("resize", ask);
  element.addEventListener("solve", ask);
}
