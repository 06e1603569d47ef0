// What the demands ask of each vertex, in the form that the marks draw.
import {
  type Demand,
  demandVertices,
  graphOf,
  type Instance,
  rootsOf,
  ruleVertices,
  vertexNumbers,
} from "../../../wasm/instance/index.ts";
import { boundsOf } from "../layout/layout.ts";
import { oncePer } from "../remember.ts";
import { RULE_VIEWS, weightsOf } from "../rule-kinds.ts";
import { paddingOf } from "./label-space.ts";
import { arc, type Route } from "./routes.ts";
import type { Frame, Scene } from "./types.ts";

export interface Roles {
  /** For each demand, its distinct vertices. */
  readonly members: readonly number[][];
  /** The vertices that a demand or a rule names, each with its demands. */
  readonly terminals: ReadonlyMap<number, number[]>;
  /** For each demand, its own penalty and its weights under caps and the like, after the factor. */
  readonly stakes: readonly number[];
  /** The stakes of the optional `reach` demands, summed by vertex. */
  readonly prizes: ReadonlyMap<number, number>;
  readonly largestPrize: number;
  /** The `connect` and `balance` demands. */
  readonly groups: readonly number[];
  /** Those that the instance gives. */
  readonly roots: ReadonlySet<number>;
}

function stakesOf({ demands, rules = [], penaltyFactor = 1 }: Instance): number[] {
  const weights = new Map<string, number>();
  for (const rule of rules.filter(({ kind }) => RULE_VIEWS[kind].weighsMoney)) {
    for (const [id, weight] of weightsOf(rule)) weights.set(id, (weights.get(id) ?? 0) + weight);
  }
  return demands.map(({ id, penalty = 0 }) => penaltyFactor * (penalty + (weights.get(id) ?? 0)));
}

export const rolesOf = oncePer((instance: Instance): Roles => {
  const graph = graphOf(instance);
  const members = instance.demands.map((demand) => [
    ...new Set(vertexNumbers(graph, demandVertices(demand))),
  ]);
  const terminals = new Map<number, number[]>();
  const prizes = new Map<number, number>();
  const stakes = stakesOf(instance);
  const groups: number[] = [];
  for (const v of vertexNumbers(graph, instance.rules?.flatMap(ruleVertices) ?? []))
    terminals.set(v, []);
  instance.demands.forEach((demand, d) => {
    if (!("reach" in demand)) groups.push(d);
    for (const v of members[d]) {
      if (!terminals.get(v)?.push(d)) terminals.set(v, [d]);
      if ("reach" in demand && !demand.required) prizes.set(v, (prizes.get(v) ?? 0) + stakes[d]);
    }
  });
  const largestPrize = [...prizes.values()].reduce((a, b) => Math.max(a, b), 0);
  const roots = new Set(vertexNumbers(graph, rootsOf(instance)));
  return { members, terminals, stakes, prizes, largestPrize, groups, roots };
});

/** Given, or chosen by the solver. */
export function isRoot({ instance, graph, root }: Scene, v: number): boolean {
  return graph.ids[v] === root || rolesOf(instance).roots.has(v);
}

export function isUnmet({ scene }: Frame, d: number): boolean {
  return scene.unmet?.has(scene.instance.demands[d].id) ?? false;
}

/** Whether the vertex has a `reach` demand that is unmet. */
export function isUnreached(frame: Frame, v: number): boolean {
  const { instance } = frame.scene;
  const demands = rolesOf(instance).terminals.get(v) ?? [];
  return demands.some((d) => "reach" in instance.demands[d] && isUnmet(frame, d));
}

/** With this many demands and no prize, a vertex shows the share of them that is served. */
const LEAST_SHARED = 3;

export function isShared(instance: Instance, v: number): boolean {
  const { terminals, prizes } = rolesOf(instance);
  return !prizes.has(v) && (terminals.get(v)?.length ?? 0) >= LEAST_SHARED;
}

/** The share of the vertex's demands that is met: by their stakes if all have one, or else by number. */
export function shareMet(instance: Instance, unmet: ReadonlySet<string>, v: number): number {
  const { terminals, stakes } = rolesOf(instance);
  const demands = terminals.get(v) ?? [];
  const weighed = demands.every((d) => stakes[d] > 0);
  const total = (some: number[]): number =>
    some.reduce((sum, d) => sum + (weighed ? stakes[d] : 1), 0);
  return total(demands.filter((d) => !unmet.has(instance.demands[d].id))) / total(demands);
}

/** Nothing for a vertex that shows none. While moats grow, what is not given up is not yet served. */
export function shownShare(
  { scene: { instance, unmet, paid } }: Frame,
  v: number,
): number | undefined {
  return unmet && !paid && isShared(instance, v) ? shareMet(instance, unmet, v) : undefined;
}

/** The radius of the vertex with its prize's disc, whose area grows with the prize. */
export function outerRadius({ scene, radius }: Frame, v: number): number {
  const { prizes, largestPrize, terminals } = rolesOf(scene.instance);
  const prize = prizes.get(v);
  if (prize !== undefined) return radius * Math.sqrt(2.6 + 7 * (prize / largestPrize || 0));
  if (isShared(scene.instance, v)) return 2.1 * radius;
  if (isRoot(scene, v)) return 1.7 * radius;
  return terminals.has(v) ? radius : 0.62 * radius;
}

/** More links than this would hide the graph, so they show only when pointed at. */
export const MOST_LINKS = 12;
const LARGEST_LINKED_GROUP = 200;

/** The demands whose links are drawn. */
export function linkedDemands(frame: Frame): number[] {
  const { instance, pointed, selection } = frame.scene;
  const { groups, members, terminals } = rolesOf(instance);
  const vertices = frame.scene.picked ?? selection.vertices;
  const picked = vertices.length === 1 ? terminals.get(vertices[0]) : [];
  const few = (demands: readonly number[]): boolean =>
    demands.reduce((sum, d) => sum + members[d].length - 1, 0) <=
    (frame.scene.mostLinks ?? MOST_LINKS);
  // A lone group is simply all the terminals.
  const telling = groups.filter(
    (d) => groups.length > 1 || members[d].length === 2 || isUnmet(frame, d),
  );
  const always = [telling, telling.filter((d) => isUnmet(frame, d))].find(few) ?? [];
  return [
    ...new Set([...always, ...pointed.demands, ...selection.demands, ...(picked ?? [])]),
  ].filter((d) => members[d].length > 1 && members[d].length <= LARGEST_LINKED_GROUP);
}

/** In pixels. An arc bows no further than leaves this much of a fitted view for its label. */
const LABEL_ROOM = 8;

const boundsOfGraph = oncePer(boundsOf);

/** Arcs that tie a demand's vertices together: each to the nearest of those before it. */
export function demandRoutes(
  frame: Pick<Frame, "scene" | "camera" | "x" | "y" | "width" | "height">,
  d: number,
): Route[] {
  const { x, y, camera, scene } = frame;
  const { left, top, width, height } = boundsOfGraph(scene.graph);
  const middleX = camera.x + camera.k * (left + width / 2);
  const middleY = camera.y + camera.k * (top + height / 2);
  const members = rolesOf(scene.instance).members[d];
  return members.slice(1).map((v, i) => {
    const away = (u: number): number => Math.hypot(x[u] - x[v], y[u] - y[v]);
    const nearest = members.slice(0, i + 1).reduce((a, b) => (away(b) < away(a) ? b : a));
    // Bowing away from the middle of the graph keeps the arc off most edges.
    const side = (middleX - x[v]) * (y[v] - y[nearest]) - (middleY - y[v]) * (x[v] - x[nearest]);
    return arc(frame, nearest, v, side > 0 ? -0.16 : 0.16, paddingOf(frame) - LABEL_ROOM);
  });
}

export function chargeOf(demand: Demand, id: string): number | undefined {
  return "balance" in demand && Object.hasOwn(demand.balance, id) ? demand.balance[id] : undefined;
}
