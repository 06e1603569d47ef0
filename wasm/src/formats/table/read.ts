import { PrizeForestError } from "../../errors.ts";
import { defaultDemandId } from "../../instance/demand-ids.ts";
import { numberInstance } from "../../instance/number.ts";
import type { Demand, Edge, Instance } from "../../instance/types.ts";
import { show } from "../../instance/wording.ts";
import { readYesNo } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import { checkLineCount, errorAt, LINE_END, withPositions } from "../source.ts";
import type { Guesses, Reading } from "../types.ts";
import { AmountReader } from "./amounts.ts";
import { cellToName } from "./cells.ts";
import { chooseColumns, type Columns } from "./columns.ts";
import { findHeader, findHeadless, type Layout } from "./layout.ts";
import { mendNames, noteLookalikes } from "./names.ts";
import { readRows, type Row } from "./rows.ts";

const REQUIRED = /^(?:required|inf|infinity|∞)$/i;

/** What databases and data frames write in an empty cell. */
const MISSING = /^(?:|-|na|n\/a|nan|null|none|\\n)$/i;

/** Reads CSV and TSV, and cells pasted from a spreadsheet. */
export function readTable(text: string, options: Guesses): Reading {
  checkLineCount("tableLines", text, /\S/);
  const layout = findHeader(text) ?? findHeadless(text);
  if (!layout) {
    const message = "The table needs a header such as source,target,cost,penalty near its top.";
    throw new PrizeForestError("invalid", message);
  }
  const notes: string[] = [];
  const rows = dataRows(text, layout, notes);
  const columns = chooseColumns(layout, rows, notes, options.cost);
  mendNames(rows, columns, notes);
  const numerals = rows.flatMap(({ cells }) => [cells[columns.cost], cells[columns.penalty]]);
  const amounts = new AmountReader(numerals.filter(Boolean), layout.delimiter, options.decimal);

  const builder = new TableInstance(columns, amounts);
  for (const row of rows) builder.add(row);
  if (amounts.usedComma) notes.push("The comma was read as the decimal mark.");
  return { instance: builder.finish(notes), notes };
}

function dataRows(text: string, { delimiter, line, header }: Layout, notes: string[]): Row[] {
  const above = text.split(LINE_END, line - 1);
  const title = above.filter((content) => /[\p{L}\p{N}]/u.test(content) && !/^sep=/i.test(content));
  if (title.length > 0) notes.push(`Skipped above the table: ${listSome(title)}.`);

  // Blanking the title keeps the line numbers.
  const skipped = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\r|\\n)){${line - 1}}`);
  const rows: Row[] = [];
  for (const row of readRows(text.replace(skipped, "\n".repeat(line - 1)), delimiter)) {
    const isComment = row.cells[0].startsWith("#") && row.cells.length === 1;
    // Tables that were joined end to end repeat their header.
    const isHeader = header?.every((name, column) => name === row.cells[column]);
    if (!isComment && !isHeader) rows.push(row);
  }
  return rows;
}

/** Gathers the rows into an instance, and remembers the line that each item came from. */
class TableInstance {
  private readonly edges: Edge[] = [];
  private readonly demands: Demand[] = [];
  private readonly loners = new Set<string>();
  private root?: string;
  private readonly lines = { edges: [] as number[], demands: [] as number[], root: [] as number[] };
  /** With no column for amounts, the table is a bare list of edges. */
  private readonly hasUnitCosts: boolean;

  constructor(
    private readonly columns: Columns,
    private readonly amounts: AmountReader,
  ) {
    this.hasUnitCosts = columns.cost < 0 && columns.penalty < 0 && columns.required < 0;
  }

  add({ cells, line }: Row): void {
    const { columns } = this;
    if (cells.slice(columns.width).some((cell) => cell !== "")) {
      const advice = "Put quotes around a name or number that holds the separator.";
      throw errorAt({ line }, `the row has more than ${columns.width} cells. ${advice}`);
    }
    if (!cells[columns.source]) throw errorAt({ line }, "the row has no source.");
    const source = cellToName(cells[columns.source]);
    const target = cells[columns.target] ? cellToName(cells[columns.target]) : undefined;
    const [cost, penalty, flag] = [columns.cost, columns.penalty, columns.required]
      .map((column) => cells[column]?.trim() ?? "")
      .map((cell) => (MISSING.test(cell) ? "" : cell));
    const isFlagged = readYesNo(flag);
    if (isFlagged === undefined) throw errorAt({ line }, `expected yes or no, not ${show(flag)}.`);

    if (cost || (this.hasUnitCosts && target !== undefined)) {
      if (target === undefined) throw errorAt({ line }, "the row has a cost but no target.");
      this.edges.push({ source, target, cost: cost ? this.amounts.read(cost, "cost", line) : 1 });
      this.lines.edges.push(line);
    }
    if (penalty.toLowerCase() === "root" && target === undefined) {
      if (this.lines.root.push(line) > 1) throw errorAt({ line }, "the root is given twice.");
      this.root = source;
    } else if (penalty || isFlagged) {
      const id = defaultDemandId(this.demands.length);
      const demand: Demand =
        target === undefined ? { id, reach: source } : { id, connect: [source, target] };
      if (penalty && !REQUIRED.test(penalty)) {
        demand.penalty = this.amounts.read(penalty, "penalty", line);
      }
      if (isFlagged || REQUIRED.test(penalty)) demand.required = true;
      this.demands.push(demand);
      this.lines.demands.push(line);
    } else if (target === undefined) {
      this.loners.add(source);
    } else if (!cost && !this.hasUnitCosts) {
      throw errorAt({ line }, "the row has neither a cost nor a penalty.");
    }
  }

  finish(notes: string[]): Instance {
    const { edges, demands, root, lines } = this;
    const loners = [...this.loners];
    const vertices = loners.length > 0 ? loners.map((id) => ({ id })) : undefined;
    const { instance, vertexIds } = withPositions(
      () => numberInstance({ vertices, edges, root, demands }),
      ([part, index = 0]) =>
        part in lines ? { line: lines[part as keyof typeof lines][index as number] } : undefined,
    );
    if (this.hasUnitCosts) notes.push("There is no column of costs, so every edge costs 1.");
    if (vertices) notes.push(`Rows with only a name were read as vertices: ${listSome(loners)}.`);
    noteLookalikes(vertexIds, notes);
    return instance;
  }
}
