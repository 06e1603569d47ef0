// The entry of `prizeforest/element`. The user's bundler makes chunks of its lazy parts.
import { FLOOR } from "../../browser-floor.js";
import { define } from "../controls/view.ts";
import { PrizeForestElement } from "./element.ts";

/** Why this browser would draw a wrong picture, or none. Each test is of something that the page needs. */
function findObstacle(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly, which is turned off in this browser";
  const styles = CSS.supports("(container-type: size) and (height: 1dvh)");
  if (styles && "inert" in HTMLElement.prototype && "OffscreenCanvas" in globalThis)
    return undefined;
  const floor = Object.entries(FLOOR).map((pair) => pair.join(" "));
  return `a newer browser: ${floor.join(", ")} or later`;
}

export const obstacle = findObstacle();

class Apology extends HTMLElement {
  constructor() {
    super();
    const message = document.createElement("p");
    message.textContent = `Prize Forest needs ${obstacle}.`;
    message.style.cssText = "padding: 16px; border: 1px solid; font: 16px/1.4 sans-serif";
    this.attachShadow({ mode: "open" }).append(message);
  }
}

define("prize-forest", obstacle ? Apology : PrizeForestElement);
