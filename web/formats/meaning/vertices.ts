// Joins tables to the network's vertices, and takes their labels and positions.
import { type FrameKind, type Point, show } from "../../../wasm/instance/index.ts";
import { isMissing, means, toNumber, toText } from "../attribute-names.ts";
import { placeKey } from "../globe.ts";
import { listSome } from "../notes.ts";
import type { Cells } from "./cells.ts";
import type { Graph } from "./graph.ts";

/** The vertices that a network's file lists, by their ids within that file. */
export type Listing = Map<string, number>;

/** For each row its vertex, or -1. */
export type Matches = number[];

const MOST_SHOWN = 5;

const labelAt = ({ roles }: Cells, row: number): string | undefined =>
  toText(roles.label?.cells[row])?.trim() || undefined;

/** A later file's ids, such as n0, mean nothing in the first, so its vertices go by their labels. */
export function addListed(cells: Cells, graph: Graph): Listing {
  const { table, roles } = cells;
  const listing: Listing = new Map();
  const isFirst = graph.names.length === 0;
  const taken = new Set<number>();
  for (let row = 0; row < table.length; row++) {
    const id = cells.name("vertex", row) ?? "";
    if (listing.has(id)) cells.fail(row, "two nodes have this id.");
    const name = (isFirst ? undefined : labelAt(cells, row)) ?? id;
    let v = isFirst ? -1 : graph.withName(name);
    if (v < 0) v = graph.add(name, name === id ? roles.vertex?.cells[row] : name);
    else if (taken.has(v)) v = graph.add(`${name} (${id})`);
    if (!isFirst) taken.add(v);
    listing.set(id, v);
    graph.listed.set(v, graph.listed.get(v));
  }
  return listing;
}

/** Looks names up in the network, and reports those that are not there. */
export class Matcher {
  private readonly unknown = new Set<string>();
  private found = 0;
  private readonly find: (name: string) => number;

  constructor(
    private readonly cells: Cells,
    private readonly graph: Graph,
    listing: Listing | undefined,
  ) {
    const role = cells.roles.source ? "source" : "vertex";
    // Labels may be numbers too, so the whole table is read either as ids or as names.
    let lead = 0;
    for (let row = 0; !listing && cells.roles[role] && row < cells.table.length; row++) {
      const name = isMissing(cells.roles[role].cells[row]) ? "" : (cells.name(role, row) ?? "");
      lead += Number(graph.withId(name) >= 0) - Number(graph.names[graph.withName(name)] === name);
    }
    if (listing) this.find = (name) => listing.get(name) ?? -1;
    else this.find = (name) => (lead > 0 ? graph.withIdOrName(name) : graph.withName(name));
  }

  /** -1 for a name that is not there. */
  match(name: string): number {
    let v = this.find(name);
    // A data frame may have turned the whole numbers of either file into decimals.
    if (v < 0 && /^\d+(?:\.0)?$/.test(name))
      v = this.find(name.endsWith(".0") ? name.slice(0, -2) : `${name}.0`);
    if (v < 0) this.unknown.add(name);
    else this.found++;
    return v;
  }

  report(): void {
    const { cells, graph, unknown } = this;
    if (unknown.size === 0) return;
    const shown = [...unknown].map((name) => graph.showUnknown(name));
    // Those that look like a slip come first.
    const examples = shown
      .sort((a, b) => Number(b.endsWith(")")) - Number(a.endsWith(")")))
      .slice(0, MOST_SHOWN)
      .join(", ");
    const list =
      unknown.size > MOST_SHOWN ? `${examples} and ${unknown.size - MOST_SHOWN} more` : examples;
    if (this.found === 0) {
      const known = graph.names.slice(0, 3).map(show).join(", ");
      cells.fail(
        undefined,
        `none of its names is in the network: ${list}. The network has names such as ${known}.`,
      );
    }
    const [count, whose] =
      unknown.size === 1 ? ["1 name is", "its"] : [`${unknown.size} names are`, "their"];
    cells.note(`${count} not in the network, so ${whose} rows were left out: ${list}.`);
  }
}

/** By name, or else by position: points from a map's other layer have no name in common with it. */
export function matchRows(cells: Cells, graph: Graph, listing?: Listing): Matches {
  const { table, roles } = cells;
  const names = table.lines.map((_, row) =>
    roles.vertex?.cells[row] === undefined ? undefined : cells.name("vertex", row),
  );
  const matcher = new Matcher(cells, graph, listing);
  const matches = names.map((name, row) =>
    name === undefined && !roles.x
      ? cells.fail(row, "the row names no vertex.")
      : matcher.match(name ?? ""),
  );
  if (roles.x && graph.points.length > 0 && matches.includes(-1)) {
    const places = new Map(
      graph.points.flatMap((point, v) => (point ? [[placeKey(point), v] as const] : [])),
    );
    const keys = table.lines.map((_, row) => placeKey(pointAt(cells, row) ?? [NaN, NaN]));
    const nearby = keys.map((key) => places.get(key) ?? -1);
    const lost = (list: Matches): number => list.filter((v) => v < 0).length;
    if (lost(nearby) < lost(matches)) {
      const astray = keys.filter((_, row) => nearby[row] < 0);
      const rest =
        astray.length > 0
          ? ` ${astray.length} lie on none and were left out, such as the one at ${astray[0]}.`
          : "";
      cells.note(`Rows were matched to the vertices at the same positions.${rest}`);
      if (means(roles.vertex?.name ?? "", "label")) roles.label ??= roles.vertex;
      return nearby;
    }
  }
  matcher.report();
  return matches;
}

/** Gives the matched vertices their positions and labels. */
export function describeVertices(cells: Cells, graph: Graph, matches: Matches): Matches {
  const { table, roles } = cells;
  const labels: (string | undefined)[] = [];
  const frame = frameOf(cells);
  const dataAt = frame === "degrees" ? cells.dataReader() : cells.dataReader("x", "y");
  let isPlaced = false;
  matches.forEach((v, row) => {
    if (v < 0) return;
    const data = dataAt(row);
    if (data) graph.data.set(v, graph.data.has(v) ? { ...graph.data.get(v), ...data } : data);
    labels[v] = labelAt(cells, row);
    const point = pointAt(cells, row);
    if (!point) return;
    if (!isPlaced && graph.frame !== frame) graph.points = [];
    [isPlaced, graph.frame, graph.points[v]] = [true, frame, point];
  });
  if (isPlaced) [graph.crs, graph.map] = [table.crs ?? graph.crs, undefined];
  else if (roles.x ?? roles.position)
    cells.note(`No position could be read from ${show((roles.x ?? roles.position)?.name)}.`);

  applyLabels(cells, graph, labels);
  return matches;
}

function applyLabels(cells: Cells, graph: Graph, labels: (string | undefined)[]): void {
  const { table, roles } = cells;
  if (!labels.some((label, v) => label !== undefined && label !== graph.names[v])) return;
  cells.note(`Vertices are named by the ${cells.noun} ${show(roles.label?.name)}.`);
  const repeated = graph.rename(labels);
  if (repeated.length > 0)
    cells.note(`Names that several nodes share got the node's id added: ${listSome(repeated)}.`);
  else if (table.idsAreSerial)
    labels.forEach((label, v) => label !== undefined && (graph.ids[v] = label));
}

/** Coordinates as large as these are metres on a map. */
const NORTHING = 1e5;

function frameOf({ table, roles: { x, y } }: Cells): FrameKind {
  if (x && means(x.name, "longitude")) return "degrees";
  const isMap = table.sheet && y?.cells.every((cell) => !(toNumber(cell) < NORTHING));
  // Plotting libraries, which write `pos`, have y upwards.
  return table.frame ?? (x && !isMap ? "screen" : "plot");
}

function pointAt(cells: Cells, row: number): Point | undefined {
  const { x, y, position } = cells.roles;
  let values: unknown[] = [x?.cells[row], y?.cells[row]];
  if (position) {
    const value = position.cells[row];
    values =
      typeof value === "string"
        ? (value.match(/[^\s,()[\]!]+/g) ?? [])
        : Array.isArray(value)
          ? value
          : [];
  } else if (cells.table.sheet) {
    values = [cells.number("x", row), cells.number("y", row)];
  }
  const point: Point = [toNumber(values[0]), toNumber(values[1])];
  return point.every(Number.isFinite) ? point : undefined;
}
