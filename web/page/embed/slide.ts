// A frame on a slide of reveal.js. Once it is clicked, the presenter's keys come here.
import type { PrizeForestElement } from "../element/element.ts";
import Transport from "../playback/transport.ts";
import { consume, directionOf } from "../platforms/clicker.ts";

function callDeck(method: string): void {
  parent.postMessage(JSON.stringify({ method, args: [] }), "*");
}

/** The arrows and the space bar have other uses in the graph and on buttons. */
function isForDeck(event: KeyboardEvent): boolean {
  const inTransport = event.composedPath().some((at) => at instanceof Transport);
  return event.key.startsWith("Page") || (inTransport && event.key !== " ");
}

export function followDeck(element: PrizeForestElement): void {
  const { store } = element.workspace;
  let inDeck = false;
  let left = false;

  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    if (source !== parent || typeof data !== "string") return;
    inDeck ||= /^slide:st|"namespace":"reveal"/.test(data);
    if (data.startsWith("slide:")) left = data === "slide:stop";
    // Any move of the cursor pauses the playback.
    const { cursor } = store.state;
    if (data === "slide:stop" && cursor) store.seek({ ...cursor });
  });
  // The deck may have announced this slide before the frame had loaded.
  addEventListener("focus", () => inDeck || callDeck("isReady"), { once: true });

  const onKey = (event: KeyboardEvent): void => {
    const direction = directionOf(event);
    if (!inDeck || direction === 0 || !(left || isForDeck(event))) return;
    consume(event);
    const step = element.step + direction;
    const plays = !left && element.mode !== "exercise" && element.mode !== "view";
    if (plays && step >= 0 && step < element.stepCount) element.step = step;
    else {
      callDeck(direction > 0 ? "next" : "prev");
      parent.focus();
    }
  };
  addEventListener("keydown", onKey, { capture: true });
}
