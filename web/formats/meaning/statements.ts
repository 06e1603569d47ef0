// Joins what files of our own formats say to the rest, and gives every demand its id.
import {
  defaultDemandId,
  type Fields,
  type Instance,
  isFields,
  PrizeForestError,
} from "../../../wasm/instance/index.ts";
import { idText } from "../attribute-names.ts";
import { spaceOf } from "../geometry/space.ts";
import { placeOf } from "../globe.ts";
import { listSome } from "../notes.ts";
import { moveError, within } from "../source.ts";
import type { Loaded } from "../types.ts";
import type { Wishes } from "./demands.ts";
import type { Graph } from "./graph.ts";

export async function addStatedGraph(fields: Fields, graph: Graph): Promise<void> {
  const { vertices = [], edges = [], map } = fields as Partial<Instance>;
  // A bare drawing does not move the vertices of a map.
  const isPlaced =
    map ??
    (vertices.some(({ x }) => x !== undefined) && (graph.space?.frame ?? "screen") === "screen");
  const frame = map ?? { frame: "screen" };
  if (map && graph.space) graph.isRedrawn = true;
  graph.map ??= map;
  const convert = isPlaced
    ? graph.enter(await spaceOf(frame.frame, map?.crs, frame.frame === "degrees"))
    : undefined;
  const isFirst = graph.names.length === 0;
  const vertexOf = (name: string): number =>
    !isFirst && graph.withName(name) >= 0 ? graph.withName(name) : graph.add(name);
  for (const { key, data, ...vertex } of vertices) {
    const v = vertexOf(vertex.id);
    graph.list(v, vertex);
    const point = placeOf(frame, vertex);
    if (point && convert) graph.points[v] = convert(point);
    graph.describe(v, data);
    if (key !== undefined) graph.keys.set(idText((graph.ids[v] = key)), v);
  }
  for (const { source, target, ...rest } of edges) {
    const edge = Object.assign(graph.addEdge(vertexOf(source), vertexOf(target), undefined), rest);
    if (edge.course && convert) edge.course = edge.course.map(convert);
  }
}

/** The item with the names in those fields replaced. Whatever has another shape is left to the checks. */
function renamed(item: unknown, fields: string[], rename: (name: string) => string): unknown {
  if (!isFields(item)) return item;
  const change = (value: unknown): unknown => {
    if (typeof value === "string" || typeof value === "number") return rename(String(value));
    if (Array.isArray(value)) return value.map(change);
    if (!isFields(value)) return value;
    const entries = Object.entries(value).map(([name, amount]) => [rename(name), amount] as const);
    return new Map(entries).size < entries.length ? value : Object.fromEntries(entries);
  };
  return {
    ...item,
    ...Object.fromEntries(
      fields.flatMap((field) => (field in item ? [[field, change(item[field])]] : [])),
    ),
  };
}

/** A statement may name a vertex by its id, though the vertex goes by its label, and in any case. */
export function statedWishes(file: Loaded, fields: Fields, graph: Graph): Wishes {
  const alike = graph.lookalikes();
  const nameOf = (name: string): string =>
    graph.names[graph.withName(name)] ??
    (alike(name).length === 1 ? graph.names[alike(name)[0]] : name);
  const {
    demands = [],
    rules,
    root,
    roots,
  } = renamed(fields, ["root", "roots"], nameOf) as Partial<Wishes> & Fields;
  return {
    demands: demands.map((demand) => renamed(demand, ["connect", "reach", "balance"], nameOf)),
    rules: rules?.map((rule) => renamed(rule, ["vertices"], nameOf)),
    roots: root === undefined && roots === undefined ? undefined : [root ?? [], roots ?? []].flat(),
    file,
  };
}

export interface Joined {
  fields: Fields;
  /** Gives an error in the whole instance its place in the file that it came from. */
  locate: (error: unknown) => unknown;
}

export function joinWishes(all: Wishes[], notes: string[]): Joined {
  const isReach = (demand: unknown): boolean => isFields(demand) && "reach" in demand;
  const hasRoot = all.some(
    ({ roots, hasPrizes, demands }) => roots !== undefined || hasPrizes || demands.some(isReach),
  );
  const demands: unknown[] = [];
  const rules: unknown[] = [];
  const taken = new Set<unknown>();
  const starts = all.map(() => ({ demands: 0, rules: 0 }));
  let rooting: Wishes | undefined;
  let roots: unknown[] | undefined;
  let terminals: string[] | undefined;
  const add = (demand: unknown, id: unknown = defaultDemandId(demands.length, taken)): unknown => {
    demands.push(isFields(demand) ? { ...demand, id } : demand);
    taken.add(id);
    return id;
  };

  all.forEach((wishes, index) => {
    for (const reach of wishes.terminals ?? []) {
      if (hasRoot) add({ reach, required: true });
      else if (terminals) terminals.push(reach);
      else
        add(
          { connect: (terminals = [reach]), required: true },
          taken.has("terminals") ? undefined : "terminals",
        );
    }
    starts[index] = { demands: demands.length, rules: rules.length };
    // A file's rules know its demands by their places in that file. Such a name gives way if it is taken.
    const own = new Set(wishes.demands.map((demand) => isFields(demand) && demand.id));
    const moved = new Map<string, unknown>();
    const isFile = wishes.file !== undefined && !wishes.file.isAddition;
    wishes.demands.forEach((demand, d) => {
      const given = isFields(demand) ? demand.id : undefined;
      const id = isFile ? (given ?? defaultDemandId(d, own)) : given;
      const givesWay =
        isFile &&
        typeof id === "string" &&
        /^(?:d\d+|terminals)$/.test(id) &&
        taken.has(id) &&
        starts[index].demands > 0;
      const isUsed = { has: (other: string) => taken.has(other) || own.has(other) };
      if (givesWay) moved.set(id, add(demand, defaultDemandId(demands.length, isUsed)));
      else add(demand, id);
    });
    for (const rule of wishes.rules ?? [])
      rules.push(
        renamed(rule, ["demands", "weights"], (id) => (moved.get(id) as string | undefined) ?? id),
      );
    const ids =
      wishes.rulesOver &&
      demands.slice(starts[index].demands).map((demand) => (demand as Fields).id);
    for (const rule of wishes.rulesOver?.(ids ?? []) ?? []) rules.push(rule);
    if (!wishes.roots) return;
    const [former, given] = [roots ?? [], wishes.roots].map((list) => listSome(list.map(idText)));
    if (roots && !wishes.addsRoots && former !== given)
      notes.push(
        `The root${wishes.roots.length > 1 ? "s are" : " is"} ${given}, in place of ${former}.`,
      );
    [rooting, roots] = [
      wishes,
      wishes.addsRoots ? [...(roots ?? []), ...wishes.roots] : wishes.roots,
    ];
  });

  const locate = (error: unknown): unknown => {
    if (!(error instanceof PrizeForestError)) return error;
    const [part, at, ...rest] = error.place.path ?? [];
    let [file, path] = [part === "root" || part === "roots" ? rooting?.file : undefined, [part]];
    if ((part === "demands" || part === "rules") && typeof at === "number") {
      const index = starts.findLastIndex((start) => start[part] <= at);
      [file, path] = [all[index]?.file, [part, at - starts[index]?.[part], ...rest]];
    }
    return file
      ? within(file.label, moveError(error, file.statements?.find?.(path, error.place.column)))
      : error;
  };
  const hasRules = all.some((wishes) => wishes.rules ?? wishes.rulesOver);
  const rooted = roots?.length === 1 ? { root: roots[0] } : { roots };
  return { fields: { ...rooted, demands, rules: hasRules ? rules : undefined }, locate };
}
