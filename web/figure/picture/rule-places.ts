// Where each rule's plate goes, and the numbered tags on its members. None of it depends on the
// answer, so it stays still while that changes.
import { distance } from "./outline.ts";
import {
  type Rule,
  ruleDemands,
  ruleVertices,
  vertexNumbers,
} from "../../../wasm/instance/index.ts";
import { oncePer } from "../remember.ts";
import { ruleHeadline } from "../rule-standing.ts";
import { demandNumbers } from "../steps/names.ts";
import { Crowding } from "./crowding.ts";
import { textWidth } from "./label-space.ts";
import { demandRoutes, MOST_LINKS, outerRadius, rolesOf } from "./roles.ts";
import { edgeRoute, type Pixel, pointOn, type Route } from "./routes.ts";
import type { Frame, Size } from "./types.ts";

export interface Plate extends Size {
  readonly rule: number;
  readonly centre: Pixel;
  readonly tags: readonly Pixel[];
}

/** A member: a vertex with its radius, or a demand's arc. */
type Anchor = { readonly at: Pixel } & ({ readonly radius: number } | { readonly arc: Route });

export const TAG = 14;
export const PLATE_TYPE = 11.5;
const PLATE = { width: 164, height: 44 };
/** In a narrower picture, a plate is only its number. */
export const LEAST_WIDTH = 260;
/** In a lower one, so is a plate that would hide a terminal, until it is selected. */
const ROOMY_HEIGHT = 380;
/** Plates may cover this share of the picture. Further rules show when they are picked. */
const MOST_COVER = 0.2;
const MOST_PLATES = 8;
const MOST_TAGS = 150;
const MOST_AVOIDED = 600;
/** Closer than this, vertices have no room for tags. */
const LEAST_SPACING = 24;

/** The demands whose arcs are drawn whatever the answer is. */
function arcedDemands({ scene }: Frame): readonly number[] {
  const { groups, members } = rolesOf(scene.instance);
  const links = groups.reduce((sum, d) => sum + members[d].length - 1, 0);
  return links > MOST_LINKS ? [] : groups.filter((d) => members[d].length === 2);
}

function anchorsOf(frame: Frame, rule: Rule): Anchor[] {
  const { instance, graph } = frame.scene;
  const numbers = demandNumbers(instance.demands);
  const demands = ruleDemands(rule).flatMap((id) => numbers.get(id) ?? []);
  const arced = arcedDemands(frame);
  const vertices = new Set([
    ...vertexNumbers(graph, ruleVertices(rule)),
    ...demands.flatMap((d) => (arced.includes(d) ? [] : rolesOf(instance).members[d])),
  ]);
  const arcs = demands.flatMap((d) => (arced.includes(d) ? demandRoutes(frame, d) : []));
  return [
    ...[...vertices].map((v): Anchor => ({
      at: [frame.x[v], frame.y[v]],
      radius: outerRadius(frame, v),
    })),
    ...arcs.map((arc) => ({ at: pointOn(arc, 0.5), arc })),
  ].filter(({ at: [x, y] }) => x >= 0 && x <= frame.width && y >= 0 && y <= frame.height);
}

/** What a plate should not cover: most of all vertices, then the room for their names, then lines. */
function crowdingOf(frame: Frame): Crowding {
  const crowding = new Crowding(frame, frame.headroom ?? 0);
  const { terminals } = rolesOf(frame.scene.instance);
  const named = frame.width >= LEAST_WIDTH;
  for (const v of frame.vertices.slice(0, MOST_AVOIDED)) {
    const [at, side] = [[frame.x[v], frame.y[v]] as const, 2 * outerRadius(frame, v) + 4];
    crowding.add(at, { width: side, height: side }, 60);
    if (named && terminals.has(v)) crowding.add(at, { width: side + 64, height: side + 36 }, 3);
  }
  const edges = frame.scene.graph.costs.length > MOST_AVOIDED ? [] : frame.scene.graph.costs.keys();
  const routes = [...edges].map((e) => edgeRoute(frame, e));
  for (const route of routes.concat(arcedDemands(frame).flatMap((d) => demandRoutes(frame, d)))) {
    const pieces = Math.min(200, Math.ceil(distance(route[0], route[route.length - 1]) / 8));
    for (let i = 1; i < pieces; i++)
      crowding.add(pointOn(route, i / pieces), { width: 16, height: 16 }, 5);
  }
  return crowding;
}

/** The first place that no tag has taken: around a vertex from the plate's side, or along an arc. */
function tagAt(anchor: Anchor, plate: Size & { centre: Pixel }, taken: readonly Pixel[]): Pixel {
  const [plateX, plateY] = plate.centre;
  const [x, y] = anchor.at;
  const facing = Math.atan2(plateY - y, plateX - x);
  const places =
    "arc" in anchor
      ? [0.22, 0.78, 0.12, 0.88, 0.32, 0.68].map((t) => pointOn(anchor.arc, t))
      : [0, 1, -1, 2, -2, 3, -3, 4, -4].map((turn): Pixel => {
          const [angle, away] = [facing + 0.6 * turn, anchor.radius + 0.6 * TAG];
          return [x + away * Math.cos(angle), y + away * Math.sin(angle)];
        });
  const isFree = ([tagX, tagY]: Pixel): boolean =>
    !covers(plate, [tagX, tagY], TAG / 2) &&
    taken.every(([u, v]) => Math.max(Math.abs(u - tagX), Math.abs(v - tagY)) > TAG);
  return places.find(isFree) ?? places[0];
}

/** Whether a plate lies over a point, or within `margin` of it. */
export function covers(plate: Size & { centre: Pixel }, [x, y]: Pixel, margin = 0): boolean {
  const { centre, width, height } = plate;
  return (
    Math.abs(x - centre[0]) < width / 2 + margin && Math.abs(y - centre[1]) < height / 2 + margin
  );
}

function place(frame: Frame, shown: readonly number[]): Plate[] {
  const { instance } = frame.scene;
  const crowding = crowdingOf(frame);
  const taken: Pixel[] = [];
  return shown.flatMap((r) => {
    const anchors = instance.rules ? anchorsOf(frame, instance.rules[r]) : [];
    if (anchors.length === 0) return [];
    const title = 1.16 * textWidth(ruleHeadline(instance, r), PLATE_TYPE) + TAG + 22;
    const whole = { ...PLATE, width: Math.max(PLATE.width, title) };
    const mean = (axis: 0 | 1): number =>
      anchors.reduce((sum, { at }) => sum + at[axis], 0) / anchors.length;
    const home: Pixel = [mean(0), mean(1)];
    const best = crowding.quietestNear(home, whole);
    const hidden = (v: number): boolean =>
      covers({ ...whole, centre: best }, [frame.x[v], frame.y[v]], TAG / 2);
    const cramped =
      frame.height < ROOMY_HEIGHT &&
      !frame.scene.selection.rules.includes(r) &&
      [...rolesOf(instance).terminals.keys()].some(hidden);
    const size = frame.width < LEAST_WIDTH || cramped ? { width: TAG, height: TAG } : whole;
    const centre = size === whole ? best : crowding.quietestNear(home, size);
    crowding.add(centre, { width: size.width + 8, height: size.height + 8 }, 200);
    const tagged = anchors.length <= MOST_TAGS && frame.spacing >= LEAST_SPACING ? anchors : [];
    const tags = tagged.map(
      (anchor) => taken[taken.push(tagAt(anchor, { ...size, centre }, taken)) - 1],
    );
    return { rule: r, centre, ...size, tags };
  });
}

/** A playback draws many frames of one view. */
const lastOf = oncePer<object, [], { key?: unknown[]; plates: Plate[] }>(() => ({ plates: [] }));

export function platesOf(frame: Frame): readonly Plate[] {
  const { scene, camera, width, height, headroom, radius } = frame;
  const { rules = [] } = scene.instance;
  if (rules.length === 0 || !scene.marks.some(({ name }) => name === "rules")) return [];
  const room =
    width < LEAST_WIDTH
      ? MOST_PLATES
      : (MOST_COVER * width * height) / (PLATE.width * PLATE.height);
  const first = [...rules.keys()].slice(0, Math.min(MOST_PLATES, Math.max(3, room)));
  const picked = [...scene.selection.rules, ...scene.pointed.rules].slice(0, MOST_PLATES);
  const shown = [...new Set([...first, ...picked])];
  const view = [camera.k, camera.x, camera.y, width, height, headroom, radius];
  const key = [
    scene.graph,
    ...view,
    shown.join(),
    height < ROOMY_HEIGHT && scene.selection.rules.join(),
  ];
  const last = lastOf(scene.instance);
  if (!key.every((value, i) => value === last.key?.[i]))
    [last.key, last.plates] = [key, place(frame, shown)];
  return last.plates;
}
