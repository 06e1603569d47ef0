import { without } from "../../figure/items.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import { edgeRoute, type Pixel, pointOn } from "../../figure/picture/routes.ts";
import { platesOf } from "../../figure/picture/rule-places.ts";
import type { Frame } from "../../figure/picture/types.ts";
import type { Viewport } from "../viewport/viewport.ts";
import { pixelOfItem } from "./cursor.ts";

/** From the item to the card. */
const GAP = 34;
/** The card may cover the hint, but not the tools. */
const UNDER_TOOLS = 56;
/** Around a vertex. */
const NAME_ROOM = 24;
/** Another place must be this much better before the card moves. */
const INERTIA = 3;
const MOST_PLACED = 200;
const MOST_AVOIDED = 500;
/** An explanation makes the card about this tall. It gets its side by that, so as not to jump. */
const FULL_HEIGHT = 116;

function pointsAlong(frame: Frame, edges: readonly number[]): Pixel[] {
  return edges
    .slice(0, 20)
    .flatMap((e) => [0, 0.25, 0.5, 0.75, 1].map((t) => pointOn(edgeRoute(frame, e), t)));
}

/** The points of the items, and of what they are about: a vertex's edges, an edge's ends, a rule's members. */
function surroundings(frame: Frame, { kind, index }: Hit): Pixel[] {
  const { ends } = frame.scene.graph;
  if (kind === "rules")
    return platesOf(frame).flatMap(({ rule, tags }) => (rule === index ? tags : []));
  const touches = (e: number): boolean =>
    kind === "edges"
      ? e === index
      : kind === "vertices" && (ends[2 * e] === index || ends[2 * e + 1] === index);
  return pointsAlong(frame, frame.edges.filter(touches));
}

/** Along the edges in which the ghost differs from the forest. */
function ghostPoints(frame: Frame): Pixel[] {
  const { built, ghost = built } = frame.scene;
  return pointsAlong(frame, [...without(ghost, built), ...without(built, ghost)]);
}

/** The card may lie over the description, which matters less than the graph. */
function captionHeight({ element }: Viewport): number {
  return element.closest(".stage")?.querySelector("pf-caption")?.clientHeight ?? 0;
}

/** Beside the items, or else at the top or the bottom of the picture: wherever it hides least. */
export function placeCard(card: HTMLElement, graph: Viewport, hits: readonly Hit[]): void {
  const { frame, headroom, element } = graph;
  const room = card.offsetParent;
  if (!room || !frame || hits.length === 0) return;
  const inset = (element.clientWidth - room.clientWidth) / 2;
  // A card as wide as the picture would hide much of it, so it lies over the rows below the cost.
  if (card.offsetWidth >= room.clientWidth) {
    const bottomOf = (part: string): number =>
      element.closest(part)?.getBoundingClientRect().bottom ?? 0;
    const top = Math.min(bottomOf(".stage"), bottomOf(".frame") - card.offsetHeight - 4);
    Object.assign(card.style, { left: "0", top: `${top - room.getBoundingClientRect().top}px` });
    return;
  }
  const pixels = hits.slice(0, MOST_PLACED).map((hit) => pixelOfItem(frame, hit));
  const [xs, ys] = [pixels.map(([x]) => x - inset), pixels.map(([, y]) => y - inset)];
  const { offsetWidth: width, offsetHeight } = card;
  const height = card.querySelector("pf-why") ? Math.max(offsetHeight, FULL_HEIGHT) : offsetHeight;
  const [across, down] = [
    (Math.min(...xs) + Math.max(...xs) - width) / 2,
    (Math.min(...ys) + Math.max(...ys) - height) / 2,
  ];
  const [above, below] = [Math.min(...ys) - GAP - height, Math.max(...ys) + GAP];
  const floor = room.clientHeight + Math.max(0, captionHeight(graph) + inset - 4);
  const within = ([left, top]: Pixel): Pixel => [
    Math.max(0, Math.min(left, room.clientWidth - width)),
    Math.max(Math.min(headroom, UNDER_TOOLS), Math.min(top, floor - height)),
  ];
  const places: Pixel[] = [
    [across, above],
    [across, below],
    ...[down, above, below].flatMap((top): Pixel[] => [
      [Math.max(...xs) + GAP, top],
      [Math.min(...xs) - GAP - width, top],
    ]),
    ...[2, 4].flatMap((gaps): Pixel[] => [
      [across, above - gaps * GAP],
      [across, below + gaps * GAP],
    ]),
    [across, 0],
    [across, Infinity],
  ];
  const near = hits.length === 1 ? [...surroundings(frame, hits[0]), ...ghostPoints(frame)] : [];
  const others =
    frame.vertices.length > MOST_AVOIDED
      ? []
      : frame.vertices.map((v): Pixel => [frame.x[v], frame.y[v]]);
  // Any vertex may be the next to join a selection.
  const keepsClear = hits.length > 1;
  const badness = ([left, top]: Pixel): number => {
    const hidden = (points: readonly Pixel[], margin: number): number =>
      points.filter(
        ([x, y]) =>
          Math.abs(x - inset - left - width / 2) < width / 2 + margin &&
          Math.abs(y - inset - top - height / 2) < height / 2 + margin,
      ).length;
    const away = Math.hypot(left - across, top - down) / GAP;
    const covered = keepsClear
      ? 10 * hidden(others, NAME_ROOM)
      : Math.min(12, 3 * hidden(others, NAME_ROOM));
    return (1 + 10 * MOST_AVOIDED) * hidden(pixels, GAP / 2) + 2 * hidden(near, 4) + covered + away;
  };
  const scores = places.map(within).map(badness);
  // It must not leave a hand that is using it.
  const held =
    card.matches(":focus-within") ||
    (card.matches(":hover") && matchMedia("(hover: hover)").matches);
  if (card.dataset.place) scores[Number(card.dataset.place)] -= held ? Infinity : INERTIA;
  const best = scores.indexOf(Math.min(...scores));
  card.dataset.place = String(best);
  const [left, top] = within(places[best]);
  card.style.left = `${left}px`;
  card.style.top = `${top}px`;
}
