import { type Edge, type Point, show } from "../../../wasm/instance/index.ts";
import { isMissing, toText } from "../attribute-names.ts";
import { sharesOf } from "../geometry/draw.ts";
import { joinEnds, joinLines } from "../geometry/junctions.ts";
import { lengthOf } from "../globe.ts";
import { listSome } from "../notes.ts";
import type { Cells } from "./cells.ts";
import { BY_LENGTH, type Graph } from "./graph.ts";
import { type Listing, showUnknown } from "./vertices.ts";

/** Adds a table's edges. Returns whether some are to cost their length, for want of a cost. */
export function addEdges(cells: Cells, graph: Graph, listing?: Listing): boolean {
  const { table, roles, formulas } = cells;
  const first = graph.edges.length;
  const lines = table.shapes && linesOf(cells, table.shapes, graph);
  noteRoles(cells);
  const alike = graph.lookalikes();
  const isFurther = graph.names.length > 0;
  const vertexAt = (role: "source" | "target", row: number, name: string): number => {
    const v = listing ? listing.find(name) : graph.withIdOrName(name);
    if (v >= 0) return v;
    if (listing) cells.fail(row, `there is no node ${showUnknown(name, alike(name), graph)}.`);
    if (isFurther && alike(name).length === 1) return alike(name)[0];
    return graph.add(name, table.sheet ? name : roles[role]?.cells[row]);
  };
  /** In a spreadsheet with no column for amounts, every row is an edge. */
  const isBare = !roles.cost && !roles.penalty && !roles.required;
  const isMeasured = formulas.cost?.operands.includes("length");
  const isCostWhole = !roles.reverseCost && !lines;
  const costs = new CostReader(cells);
  const arcs = table.directed ? new Arcs(graph.space?.crs !== undefined) : undefined;
  const dataAt = cells.dataReader("penalty", ...(isCostWhole ? (["cost"] as const) : []));
  const loners: string[] = [];
  const streets = new Set<number>();
  let isUnpriced = false;

  const add = (row: number, u: number, v: number, cost: number | undefined): Edge | undefined => {
    const required = cells.flag("mustBuild", row);
    const forbidden = cells.flag("forbidden", row);
    if (!required && !forbidden && !isMeasured && arcs?.isReturn(u, v, cost)) return undefined;
    if (isMeasured)
      graph.tariffs[graph.edges.length] = (length) =>
        cells.amount("cost", row, undefined, length) ?? 0;
    else if (cost === undefined)
      [graph.tariffs[graph.edges.length], isUnpriced] = [BY_LENGTH, true];
    const edge = graph.addEdge(u, v, isMeasured ? undefined : cost);
    const data = dataAt(row);
    if (required) edge.required = true;
    if (forbidden) edge.forbidden = true;
    if (data) edge.data = data;
    return edge;
  };

  for (let row = 0; row < table.length; row++) {
    const cost = cells.isFree ? 0 : costs.read(row);
    if (cost === CLOSED) continue;
    if (lines) {
      if (cost === undefined && roles.cost) cells.fail(row, "the line has no cost.");
      for (const { source, target, course, share } of lines[row]) {
        // In OpenStreetMap, ways that share a position meet there.
        if (table.get(row, "highway") ?? table.get(row, "railway")) streets.add(graph.edges.length);
        Object.assign(add(row, source, target, cost && cost * share) ?? {}, { course });
      }
      continue;
    }
    const source = cells.name("source", row) ?? cells.fail(row, "the row has no source.");
    const target = cells.name("target", row);
    if (
      table.sheet &&
      (cost === undefined ? !isBare || target === undefined : !roles.cost && target === undefined)
    ) {
      if (!isMissing(roles.penalty?.cells[row]) || cells.flag("required", row)) continue;
      if (target !== undefined) cells.fail(row, "the row has neither a cost nor a penalty.");
      graph.list(vertexAt("source", row, source));
      loners.push(source);
    } else if (target === undefined) cells.fail(row, "the row has a cost but no target.");
    else add(row, vertexAt("source", row, source), vertexAt("target", row, target), cost);
  }

  arcs?.note(cells);
  costs.finish();
  if (cells.isFree) cells.note(`These lines exist already, and are free: ${table.length}.`);
  if (loners.length > 0)
    cells.note(`Rows with only a name were read as vertices: ${listSome(loners)}.`);
  const crossings = lines ? joinLines(graph, first, streets, roles.source !== undefined) : [];
  if (crossings.length > 0)
    cells.note(
      `Lines that only cross were not joined. Put a point where they should be: ${listSome(crossings)}.`,
    );
  return isUnpriced;
}

interface Line {
  source: number;
  target: number;
  course: Point[];
  /** Of its row's cost. */
  share: number;
}

/** For each row, the parts of its line. Its own names of the ends are those of its first and last. */
function linesOf(cells: Cells, shapes: Point[][][], graph: Graph): Line[][] {
  const { roles, space = { frame: "plot" } } = cells;
  const convert = graph.enter(space, cells);
  const rows = shapes.map((parts) => parts.map((part) => part.map(convert)));
  const names = rows.flatMap((parts, row) => {
    const own = new Array<unknown>(2 * parts.length).fill(undefined);
    [own[0], own[own.length - 1]] = [roles.source?.cells[row], roles.target?.cells[row]];
    return own.map((name) => (isMissing(name) || toText(name) === undefined ? undefined : name));
  });
  const { ends, isNamed } = joinEnds(rows.flat(), names, graph);
  if (!isNamed) roles.source = roles.target = undefined;
  let next = 0;
  return rows.map((parts) => {
    const shares = sharesOf(parts, (part) => lengthOf(part, graph.space?.frame === "degrees"));
    return parts.map((course, i) => ({
      source: ends[next++],
      target: ends[next++],
      course,
      share: shares[i],
    }));
  });
}

function noteRoles(cells: Cells): void {
  const { table, roles } = cells;
  if (table.sheet?.hasHeader === false) {
    const roleOf = new Map(Object.entries(roles).map(([role, column]) => [column, role]));
    const order = table.columns.slice(0, 10).map((column) => roleOf.get(column) ?? "unused");
    cells.note(`No header was found, so the columns were read as ${order.join(", ")}.`);
    if (cells.formulas.cost) cells.noteRoles({ cost: "the cost" });
    return;
  }
  cells.noteRoles({
    source: "the source",
    target: "the target",
    cost: "the cost",
    penalty: "the penalty",
    mustBuild: "the mark of the edges that must be built",
    forbidden: "the mark of the edges that must not be built",
  });
}

/** Of a street that pgRouting closes in both directions. */
const CLOSED = -1;

class CostReader {
  private readonly counts = { unweighted: 0, backward: 0, closed: 0, cheaperBack: 0 };

  constructor(private readonly cells: Cells) {}

  /** Undefined where the row has none, and may do without. */
  read(row: number): number | undefined {
    const { cells, counts } = this;
    const { table, roles } = cells;
    let value = cells.number("cost", row);
    const back = cells.number("reverseCost", row);
    if (value !== undefined && back !== undefined) {
      if (back >= 0 && back < value) counts.cheaperBack++;
      if (value < 0) counts[back < 0 ? "closed" : "backward"]++;
      if (value < 0 && back < 0) return CLOSED;
      if (value < 0) value = back;
    }
    if (value === undefined && (roles.cost ?? !cells.formulas.cost)) {
      const cell = roles.cost?.cells[row];
      const weighs = !roles.cost || /^(?:weight|len|length)$/i.test(roles.cost.name);
      if (table.weighsOne && weighs && !toText(cell))
        [value, counts.unweighted] = [1, counts.unweighted + 1];
      else if (table.sheet || !roles.cost) return undefined;
      else cells.fail(row, `${show(roles.cost.name)} must be a number, but it is ${show(cell)}.`);
    }
    // A formula of the length is worked out later.
    return cells.formulas.cost?.operands.includes("length") ? 0 : cells.amount("cost", row, value);
  }

  finish(): void {
    const { cells, counts } = this;
    const reverse = show(cells.roles.reverseCost?.name);
    const notes = {
      unweighted: "Edges without a weight cost 1",
      backward: `Edges with a negative cost only run backwards, and cost their ${reverse}`,
      closed: "Edges whose costs are negative in both directions were left out",
      cheaperBack: `Edges keep their cost though their ${reverse} is lower`,
    };
    for (const [kind, count] of Object.entries(counts)) {
      if (count > 0)
        cells.note(`${notes[kind as keyof typeof counts]}: ${count} of ${cells.table.length}.`);
    }
  }
}

/** Only these many parallel arcs are searched for the one that an arc returns. */
const MOST_PARALLEL = 16;

/** Small for small numbers, which a map finds much sooner. */
const pairKey = (a: number, b: number): number => (a < b ? b * b + a : a * a + a + b);

/** Pairs up the two directions of a link, which are one edge if they cost the same. */
class Arcs {
  /** For each pair of ends, the costs of the arcs that await their return. */
  private readonly waiting = new Map<number, number[]>();
  private merged = 0;
  private unequal = 0;

  /** On a map, a street's length was added up and rounded once in each direction. */
  constructor(private readonly isMap: boolean) {}

  isReturn(source: number, target: number, cost = 0): boolean {
    const { waiting } = this;
    const costs = waiting.get(pairKey(target, source));
    const slack = cost * (this.isMap ? 1e-4 : 1e-12);
    for (let back = 1; costs && back <= Math.min(costs.length, MOST_PARALLEL); back++) {
      if (Math.abs(costs[costs.length - back] - cost) > slack) continue;
      if (costs.length === 1) waiting.delete(pairKey(target, source));
      else costs.splice(-back, 1);
      this.merged++;
      return true;
    }
    if (costs) this.unequal++;
    const key = pairKey(source, target);
    if (!waiting.get(key)?.push(cost)) waiting.set(key, [cost]);
    return false;
  }

  /** A matrix has both directions as a matter of course. */
  note(cells: Cells): void {
    const { merged, unequal } = this;
    if (!cells.table.sheet) {
      const twoWay =
        merged > 0 ? ` Links that are there in both directions count once: ${merged}.` : "";
      cells.note(`The network is directed. Each arc was read as an undirected edge.${twoWay}`);
    }
    if (unequal > 0) {
      cells.note(
        `Links whose directions differ in cost became two edges, of which the cheaper serves: ${unequal}.`,
      );
    }
  }
}
