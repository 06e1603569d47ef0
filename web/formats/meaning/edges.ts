import { show } from "../../../wasm/instance/index.ts";
import { isMissing, toText } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import type { Cells } from "./cells.ts";
import type { Graph } from "./graph.ts";
import type { Listing } from "./vertices.ts";

/** Adds a table's edges. Returns those that have no cost yet, and so are to cost their length. */
export function addEdges(cells: Cells, graph: Graph, listing?: Listing): number[] {
  const { table, roles } = cells;
  noteRoles(cells);
  const vertexAt = (role: "source" | "target", row: number, name: string): number => {
    if (listing)
      return listing.get(name) ?? cells.fail(row, `there is no node ${graph.showUnknown(name)}.`);
    const v = graph.withIdOrName(name);
    return v >= 0 ? v : graph.add(name, table.sheet ? name : roles[role]?.cells[row]);
  };
  /** In a spreadsheet with no column for amounts, every row is an edge. */
  const isBare = !roles.cost && !roles.penalty && !roles.required;
  const costs = new CostReader(cells);
  const arcs = table.directed ? new Arcs(graph, graph.crs !== undefined) : undefined;
  const isCostWhole = !roles.reverseCost && !table.courses?.some(({ share }) => share !== 1);
  const dataAt = cells.dataReader("penalty", ...(isCostWhole ? (["cost"] as const) : []));
  const unpriced: number[] = [];
  const loners: string[] = [];

  for (let row = 0; row < table.length; row++) {
    const source = cells.name("source", row) ?? cells.fail(row, "the row has no source.");
    const target = cells.name("target", row);
    const cost = costs.read(row);
    if (cost === CLOSED) continue;
    if (table.sheet && cost === undefined && (!isBare || target === undefined)) {
      if (!isMissing(roles.penalty?.cells[row]) || cells.flag("required", row)) continue;
      if (target !== undefined) cells.fail(row, "the row has neither a cost nor a penalty.");
      graph.listed.set(vertexAt("source", row, source), undefined);
      loners.push(source);
      continue;
    }
    if (target === undefined) cells.fail(row, "the row has a cost but no target.");
    const [u, v] = [vertexAt("source", row, source), vertexAt("target", row, target)];
    const [required, forbidden] = [cells.flag("mustBuild", row), cells.flag("forbidden", row)];
    if (!required && !forbidden && arcs?.isReturn(u, v, cost)) continue;
    const e = graph.edges.length;
    const edge = graph.addEdge(u, v, cost);
    if (required) edge.required = true;
    if (forbidden) edge.forbidden = true;
    const [course, data] = [table.courses?.[row].points, dataAt(row)];
    if (course && course.length > 2) edge.course = course;
    if (data) edge.data = data;
    if (cost === undefined) unpriced.push(e);
  }

  arcs?.note(cells);
  costs.finish();
  if (loners.length > 0)
    cells.note(`Rows with only a name were read as vertices: ${listSome(loners)}.`);
  return unpriced;
}

function noteRoles(cells: Cells): void {
  const { table, roles } = cells;
  if (table.sheet?.hasHeader === false) {
    const roleOf = new Map(Object.entries(roles).map(([role, column]) => [column, role]));
    const order = table.columns.slice(0, 10).map((column) => roleOf.get(column) ?? "unused");
    cells.note(`No header was found, so the columns were read as ${order.join(", ")}.`);
    if (cells.converts("cost")) cells.noteRoles({ cost: "the cost" });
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
    if (value === undefined) {
      const cell = roles.cost?.cells[row];
      const weighs = !roles.cost || /^(?:weight|len|length)$/i.test(roles.cost.name);
      if (table.weighsOne && weighs && !toText(cell))
        [value, counts.unweighted] = [1, counts.unweighted + 1];
      else if (table.sheet || !roles.cost) return undefined;
      else cells.fail(row, `${show(roles.cost.name)} must be a number, but it is ${show(cell)}.`);
    }
    const share = table.courses?.[row].share ?? 1;
    const cost = cells.amount("cost", row, value) ?? 0;
    return share === 1 ? cost : cost * share;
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

/** Pairs up the two directions of a link, which are one edge if they cost the same. */
class Arcs {
  /** For each pair of ends, the latest edge that awaits its return. It leads to the earlier ones. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: (number | undefined)[] = [];
  private merged = 0;
  private unequal = 0;

  /** On a map, a street's length was added up and rounded once in each direction. */
  constructor(
    private readonly graph: Graph,
    private readonly isMap: boolean,
  ) {}

  /** If it is not, the caller must add this arc as the graph's next edge. */
  isReturn(source: number, target: number, cost = 0): boolean {
    const { graph, latest, earlier } = this;
    const [there, back] = [source * 2 ** 26 + target, target * 2 ** 26 + source];
    let later: number | undefined;
    for (
      let e = latest.get(back), tries = 0;
      e !== undefined && tries++ < MOST_PARALLEL;
      [later, e] = [e, earlier[e]]
    ) {
      if (Math.abs((graph.edges[e].cost ?? 0) - cost) > cost * (this.isMap ? 1e-4 : 1e-12))
        continue;
      const rest = earlier[e];
      if (later !== undefined) earlier[later] = rest;
      else if (rest === undefined) latest.delete(back);
      else latest.set(back, rest);
      this.merged++;
      return true;
    }
    if (later !== undefined) this.unequal++;
    earlier[graph.edges.length] = latest.get(there);
    latest.set(there, graph.edges.length);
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
