// Joins what lies beside the streets to them, each point by a link of its own.
import { LINK_MARK, type Point, show } from "../../../wasm/instance/index.ts";
import { findFeet, type Foot } from "../geometry/nearest.ts";
import { metresPerLength, rulerOf, type Space, toleranceOf } from "../geometry/space.ts";
import { gap, rounded } from "../globe.ts";
import { listSome } from "../notes.ts";
import type { Cells } from "./cells.ts";
import type { Graph, Places } from "./graph.ts";

/** A link is named if it is longer than so many usual ones and than `near` metres, or than `far` metres. */
const PLAUSIBLE = { usual: 10, near: 100, far: 1000 };
/** A length that a file states differs from ours by its rounding, and by the shape of the earth. */
const MOST_DEVIATION = 0.02;

/** Gives the rows that have a point their vertices, in `matches`. Those that are off the map get none. */
export function linkPoints(
  cells: Cells,
  graph: Graph,
  space: Space,
  points: Places,
  matches: number[],
): void {
  const feet = points.some(Boolean) ? findFeet(graph, space, points) : [];
  const rows = [...feet.keys()].filter((row) => feet[row]);
  if (rows.length === 0) return;
  const isPriced = cells.roles.linkCost ?? cells.formulas.linkCost;
  const rate = isPriced ? NaN : streetRate(cells, graph, space);
  const byRate = (length: number): number => Number((rate * length).toPrecision(12));
  for (const row of rows) {
    const known = graph.names.length;
    matches[row] = graph.addAt(points[row] as Point);
    // The flats of one house share its link.
    if (matches[row] < known) continue;
    graph.tariffs[graph.edges.length] = isPriced
      ? (length): number =>
          cells.amount("linkCost", row, undefined, length) ??
          cells.fail(row, "the link has no cost.")
      : byRate;
    graph.addEdge(cutAt(feet[row] as Foot, graph, space), matches[row], undefined).data = {
      [LINK_MARK]: true,
    };
  }

  const price = isPriced
    ? ""
    : ` A link costs ${rate === 1 ? "" : `${rate} times `}its length, as the streets do.`;
  cells.note(
    `Rows beside the streets were each joined to the nearest one by a link: ${rows.length}.${price}`,
  );
  cells.noteRoles({ linkCost: "the cost of a link" });
  const away = (row: number): number => feet[row]?.distance ?? 0;
  const lengths = Float64Array.from(rows, away).sort();
  const usual = PLAUSIBLE.usual * lengths[(rows.length - 1) >> 1];
  const isMap = metresPerLength(space) !== undefined;
  const most = isMap ? Math.min(PLAUSIBLE.far, Math.max(PLAUSIBLE.near, usual)) : usual;
  const far = rows
    .filter((row) => away(row) > most)
    .sort((a, b) => away(b) - away(a))
    .map((row) => cells.describe(row));
  const longest = `${Number(lengths[rows.length - 1].toPrecision(3))}${isMap ? " m" : ""}`;
  if (far.length > 0)
    cells.note(`Check these, which lie far from any street, up to ${longest}: ${listSome(far)}.`);
}

/** The vertex at a foot. Unless that is an end of its street, the street is cut there. */
function cutAt({ edge, at, point }: Foot, graph: Graph, space: Space): number {
  const reach = toleranceOf(space, point);
  for (const end of [graph.ends[2 * edge], graph.ends[2 * edge + 1]])
    if (gap(graph.points[end] as Point, point) <= reach) return end;
  const decimals = space.frame !== "degrees" && space.crs ? 3 : 7;
  const vertex = graph.addAt(point.map((value) => rounded(value, decimals)) as Point);
  (graph.cuts[edge] ??= []).push({ at, vertex, reach });
  return vertex;
}

/** What all streets cost for a unit of their length, those that are free aside. */
function streetRate(cells: Cells, graph: Graph, space: Space): number {
  const { measure } = rulerOf(
    space,
    graph.points.filter((point) => point !== undefined),
  );
  const streets = graph.edges.flatMap((edge, e) => {
    const length = graph.isStreet(e) ? measure(graph.lineOf(e) ?? []) : 0;
    const cost = graph.tariffs[e]?.(length) ?? edge.cost ?? length;
    return length > 0 && cost > 0 ? { length, cost, isStated: !graph.tariffs[e] } : [];
  });
  const total = (of: "cost" | "length"): number =>
    streets.reduce((sum, street) => sum + street[of], 0);
  const rate = Number(
    (total("cost") / total("length")).toPrecision(streets.some(({ isStated }) => isStated) ? 4 : 9),
  );
  const metre = 1 / (metresPerLength(space) ?? Infinity);
  const odd = streets.find(
    ({ cost, length }) => Math.abs(cost / rate - length) > MOST_DEVIATION * length + metre,
  );
  // Any cost of one street is some multiple of its length.
  if (!odd && (streets.length > 1 || streets.some(({ isStated }) => !isStated || rate === 1)))
    return rate;
  const problem = `its rows lie beside the streets, whose costs do not go by their length alone. Give the cost of a link, such as ${show("30*length")}.`;
  return cells.fail(undefined, problem, { remedies: ["--link-cost FORMULA", "--link-cost 0"] });
}
