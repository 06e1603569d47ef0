import type { Hit } from "../../../figure/picture/hit.ts";
import type { Viewport } from "../viewport/viewport.ts";
import { pixelOfItem } from "./cursor.ts";

/** From the item to the card. */
const GAP = 32;
const MOST_PLACED = 200;

/** Above the items, or below them where the toolbar is in the way. */
export function placeCard(card: HTMLElement, graph: Viewport, hits: readonly Hit[]): void {
  const { frame, headroom, element } = graph;
  const room = card.offsetParent;
  if (!room || !frame) return;
  const pixels = hits.slice(0, MOST_PLACED).map((hit) => pixelOfItem(frame, hit));
  const [xs, ys] = [pixels.map(([x]) => x), pixels.map(([, y]) => y)];
  const inset = (element.clientWidth - room.clientWidth) / 2;
  const { offsetWidth: width, offsetHeight: height } = card;
  const above = Math.min(...ys) - inset - GAP - height;
  const top = above >= headroom ? above : Math.max(...ys) - inset + GAP;
  const left = (Math.min(...xs) + Math.max(...xs) - width) / 2 - inset;
  card.style.left = `${Math.max(0, Math.min(left, room.clientWidth - width))}px`;
  card.style.top = `${Math.max(headroom, Math.min(top, room.clientHeight - height))}px`;
}
