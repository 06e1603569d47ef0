// Runs in a reveal.js deck. A clicker steps through the playback on a slide, and then moves on.
import { isFields } from "../../../wasm/instance/index.ts";
import { consume, directionOf } from "./clicker.ts";

const FRAME = "iframe[data-prize-forest=steps]";
/** A stack of slides is a section too, and one slide in each stack counts as present. */
const ON_SHOW = [".present", ".present > .present"]
  .map((slide) => `.reveal:not(.overview, .paused) .slides > ${slide}:not(.stack) ${FRAME}`)
  .join();

/** Each slide's snippet brings this script. Only the first to take a key acts on it. */
export default function startDeck(): void {
  const places = new WeakMap<object, { step: number; stepCount: number }>();
  const frames = (selector: string): Window[] =>
    [...document.querySelectorAll<HTMLIFrameElement>(selector)].flatMap(
      (frame) => frame.contentWindow ?? [],
    );
  const listen = (frame: Window): void => frame.postMessage({ type: "prize-forest:listen" }, "*");

  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    const frame = frames(FRAME).find((one) => one === source);
    if (!frame || !isFields(data)) return;
    const { type, step, stepCount } = data;
    if (type === "prize-forest:ready" || type === "prize-forest:solve") listen(frame);
    else if (typeof step === "number" && typeof stepCount === "number")
      places.set(frame, { step, stepCount });
  });
  frames(FRAME).forEach(listen);

  const onKey = (event: KeyboardEvent): void => {
    const [frame] = frames(ON_SHOW);
    const place = frame && places.get(frame);
    if (!place) return;
    const step = place.step + directionOf(event);
    if (step === place.step || step < 0 || step >= place.stepCount) return;
    consume(event);
    place.step = step;
    frame.postMessage({ type: "prize-forest:step", step }, "*");
  };
  addEventListener("keydown", onKey, { capture: true });
}
