// A network of points alone, in which any two may be joined.
import { checkLimit, invalid } from "../../../wasm/instance/index.ts";
import { isMissing } from "../attribute-names.ts";
import { placeKey } from "../globe.ts";
import { Table } from "../tables.ts";
import type { Naming } from "../types.ts";
import type { Cells } from "./cells.ts";
import { formulaIn } from "./formula.ts";
import { BY_LENGTH, type Graph } from "./graph.ts";
import { describeVertices, type Matches } from "./vertices.ts";

/** Stands for the edges where a formula is checked. They have no columns. */
export const STRAIGHT_EDGES = new Table("Edges", "edges");

/** Makes a vertex of each row of the tables with positions, and an edge of each pair. */
export function addStraight(tables: Cells[], graph: Graph, naming: Naming): Map<Cells, Matches> {
  const placed = tables.filter(({ space }) => space);
  if (graph.edges.length > 0 || placed.length === 0)
    throw invalid("Straight lines are for points with positions, and no edges of their own.");
  checkLimit(
    "straightPoints",
    placed.reduce((sum, { table }) => sum + table.length, 0),
  );
  const matches = placed.map((cells): [Cells, Matches] => {
    const { roles, table } = cells;
    const convert = graph.enter(cells.space ?? { frame: "plot" }, cells);
    const names = table.lines.map((_, row) =>
      isMissing(roles.vertex?.cells[row]) ? undefined : cells.name("vertex", row),
    );
    const areIds =
      new Set(names).size === names.length && names.every((name) => name && graph.withId(name) < 0);
    const rows = names.map((name, row) => {
      const point = convert(cells.point(row) ?? cells.fail(row, "the row has no position."));
      return graph.addAt(point, areIds ? name : placeKey(point));
    });
    [roles.vertex, cells.space] = [areIds ? roles.vertex : undefined, undefined];
    cells.settleWish(true);
    return [cells, describeVertices(cells, graph, rows)];
  });

  const formula = formulaIn(STRAIGHT_EDGES, "cost", naming);
  const tariff = formula
    ? (length: number): number => formula.evaluate(formula.operands.map(() => length))
    : BY_LENGTH;
  for (let u = 0; u < graph.names.length; u++) {
    for (let v = u + 1; v < graph.names.length; v++) {
      graph.tariffs.push(tariff);
      graph.addEdge(u, v, undefined);
    }
  }
  placed[0].note(
    `Any two points may be joined by a straight edge, which costs ${formula?.text ?? "its length"}.`,
  );
  return new Map(matches);
}
