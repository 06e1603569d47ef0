// The one stage that gives meaning: it joins all files into an instance, and says what it assumed.
import { checkInstance, type Fields, invalid, show } from "../../../wasm/instance/index.ts";
import { means, mentions, toNumber } from "../attribute-names.ts";
import { draw } from "../geometry/draw.ts";
import { type Space, spaceOf } from "../geometry/space.ts";
import { noteLookalikes } from "../lookalikes.ts";
import { listSome } from "../notes.ts";
import { cutOff } from "../pieces.ts";
import { within } from "../source.ts";
import { AMOUNT_ROLES, inWords, type Loaded, type Naming, type Reading } from "../types.ts";
import { Cells, placeOfTable } from "./cells.ts";
import { readPairs, readPrizes, type Wishes } from "./demands.ts";
import { addEdges } from "./edges.ts";
import { checkNaming } from "./formula.ts";
import { Graph } from "./graph.ts";
import { type Plan, planTables, statedEdges, tablesOf } from "./plan.ts";
import { addStatedGraph, joinWishes, statedWishes } from "./statements.ts";
import { addStraight, STRAIGHT_EDGES } from "./straight.ts";
import { addListed, describeVertices, type Listing, type Matches, matchRows } from "./vertices.ts";

export async function combine(files: Loaded[], given: Naming, plans?: Plan[]): Promise<Reading> {
  const naming = checkNaming(
    files.flatMap(tablesOf).concat(given.straight ? STRAIGHT_EDGES : []),
    given,
  );
  const notes = files.flatMap(({ label, notes }) =>
    notes.map((note) => (label ? `${label}: ${note}` : note)),
  );
  const all = (plans ?? planTables(files, naming)).map((plan) => new Cells(plan, naming, notes));
  const tables = all.filter(({ kind }) => kind !== "unused");
  for (const cells of all)
    if (cells.kind === "unused")
      cells.note(
        cells.table.sheet ? "This table was left out." : `${cells.table.name} were left out.`,
      );
  checkRoles(files, tables, naming);
  for (const cells of tables) cells.space = await findSpace(cells, cells.file === files[0], naming);

  // First all vertices and edges, then the vertices' names, and only then the demands that use those.
  const rowCount = tables.reduce((sum, { table }) => sum + table.length, 0);
  const graph = new Graph(files.reduce((sum, file) => sum + statedEdges(file).length, rowCount));
  const listings = new Map<Loaded, Listing>();
  const matches = new Map<Cells, Matches>();
  const unpriced: Cells[] = [];
  for (const file of files) {
    if (file.statements) await addStatedGraph(file.statements.fields, graph);
    const own = tables.filter((cells) => cells.file === file);
    const edges = own.filter(({ kind }) => kind === "edges");
    const listed = own.find(({ table }) => table.kind === "vertices" && table.roles.vertex);
    if (listed && edges.length > 0) {
      const listing = addListed(listed, graph);
      listings.set(file, listing);
      matches.set(listed, describeVertices(listed, graph, listing.matches));
    }
    for (const cells of edges) if (addEdges(cells, graph, listings.get(file))) unpriced.push(cells);
  }
  if (naming.straight)
    addStraight(tables, graph, naming).forEach((rows, cells) => matches.set(cells, rows));
  else if (graph.edges.length === 0 && !files.some(({ statements }) => statements?.fields.vertices))
    throw invalid("There are no edges, so there is no network to solve.");
  for (const cells of tables) {
    if (cells.kind === "edges" || cells.kind === "pairs" || matches.has(cells)) continue;
    matches.set(cells, matchRows(cells, graph, naming, listings.get(cells.file)));
  }
  const wishesOf = (cells: Cells): Wishes => {
    const rows = matches.get(cells);
    return rows
      ? readPrizes(cells, graph, rows)
      : readPairs(cells, graph, listings.get(cells.file));
  };
  const wishes = files.flatMap((file) =>
    file.statements
      ? statedWishes(file, file.statements.fields, graph)
      : tables.filter((cells) => cells.file === file).map(wishesOf),
  );

  const hasLines = tables.some(({ table }) => table.shapes);
  const drawing = draw(
    graph,
    { unpriced, hasLines, stated: statedEdges(files[0]).length },
    naming,
    notes,
  );
  for (const cells of tables) cells.finish();
  notes.push(...noteLookalikes(graph.names));
  const { fields, locate } = joinWishes(wishes, notes);
  try {
    const instance = checkInstance({ ...ownFields(files, notes), ...drawing, ...fields });
    return { instance, notes: notes.concat(cutOff(instance)?.words ?? []) };
  } catch (error) {
    throw locate(error);
  }
}

function checkRoles(files: Loaded[], tables: Cells[], naming: Naming): void {
  const isStated = files.some(
    (file) => statedEdges(file).length > 0 || file.statements?.fields.vertices,
  );
  if (
    tables.length > 0 &&
    !isStated &&
    !naming.straight &&
    !tables.some(({ kind }) => kind === "edges")
  ) {
    const found = listSome(tables[0].table.columns.map(({ name }) => name));
    const advice = tables[0].roles.x
      ? "Open it together with its network, or let any two points be joined in a straight line."
      : "Open it together with its network, or if it does hold edges, name their source and target.";
    const remedies = [
      "--with FILE",
      tables[0].roles.x ? "--straight" : "--source NAME --target NAME",
    ];
    tables[0].fail(undefined, `there are no edges, only rows with ${found}. ${advice}`, {
      remedies,
    });
  }
  for (const cells of tables) cells.checkRoles();
  for (const role of AMOUNT_ROLES) {
    if (role === "cost" && naming.straight) continue;
    if (naming[`${role}Formula`] === undefined || tables.some(({ formulas }) => formulas[role]))
      continue;
    if (role === "grant" || role === "cap")
      throw invalid(`Name the column whose groups have the ${role}.`, {
        remedies: ["--group NAME"],
      });
    throw invalid(
      `There is a formula for the ${inWords(role)}, but no column for it. Name one as the ${inWords(role)}.`,
    );
  }
}

/** Coordinates as large as these are metres on a map. */
const NORTHING = 1e5;

/** The option `crs` overrules the first file, and serves the others where they say nothing. */
async function findSpace(
  { file, table, roles }: Cells,
  isFirst: boolean,
  { crs, geographic }: Naming,
): Promise<Space | undefined> {
  const { x, y, position } = roles;
  if (!(x ?? position ?? table.shapes)) return undefined;
  const isMap = table.sheet && y?.cells.every((cell) => !(toNumber(cell) < NORTHING));
  // Plotting libraries, which write `pos`, have y upwards.
  const frame = table.frame ?? (x && !isMap ? "screen" : "plot");
  const own = isFirst ? (crs ?? table.crs) : (table.crs ?? (frame === "degrees" ? undefined : crs));
  // Columns may be called so and yet hold metres.
  const isOverruled =
    table.sheet && crs && y?.cells.some((cell) => Math.abs(parseFloat(String(cell))) > 90);
  const isLongitude =
    x && (means(x.name, "longitude") || mentions(x.name, "longitude")) && !isOverruled;
  try {
    return await (isLongitude
      ? spaceOf("degrees", undefined, geographic)
      : spaceOf(frame, own, geographic));
  } catch (error) {
    throw within(placeOfTable(file, table), error);
  }
}

/** The title and its like. The network's file names the whole, unless a later statement does. */
function ownFields(files: Loaded[], notes: string[]): Fields {
  const fields: Fields = { title: files[0].title };
  for (const { statements } of files) {
    for (const [field, value] of Object.entries(statements?.fields ?? {})) {
      if (
        ["map", "vertices", "edges", "root", "roots", "demands", "rules"].includes(field) ||
        value === undefined
      )
        continue;
      if ((fields[field] ?? value) !== value)
        notes.push(`The ${field} is ${show(value)}, in place of ${show(fields[field])}.`);
      fields[field] = value;
    }
  }
  return fields;
}
