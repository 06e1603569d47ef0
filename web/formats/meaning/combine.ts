// The one stage that gives meaning: it joins all files into an instance, and says what it assumed.
import {
  checkInstance,
  distance,
  type Fields,
  type Instance,
  invalid,
  show,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import { lengthOf, project } from "../globe.ts";
import { noteLookalikes } from "../lookalikes.ts";
import { listSome } from "../notes.ts";
import type { Loaded, Naming } from "../types.ts";
import { Cells } from "./cells.ts";
import { readPairs, readPrizes, type Wishes } from "./demands.ts";
import { addEdges } from "./edges.ts";
import { splitFormulas } from "./formula.ts";
import { Graph } from "./graph.ts";
import { checkNaming, type Plan, planTables, statedEdges } from "./plan.ts";
import { findPositions, parseCourses, type Positions } from "./positions.ts";
import { addStatedGraph, joinWishes, statedWishes } from "./statements.ts";
import { addListed, describeVertices, type Listing, type Matches, matchRows } from "./vertices.ts";

export interface Combined {
  instance: Instance;
  notes: string[];
}

/** Guesses the plan, and follows it. */
export function interpret(files: Loaded[], given: Naming): Combined {
  const naming = splitFormulas(files, given);
  checkNaming(files, naming);
  return combine(files, planTables(files, naming), naming);
}

export function combine(files: Loaded[], plans: Plan[], naming: Naming): Combined {
  const notes = files.flatMap(({ label, notes }) =>
    notes.map((note) => (label ? `${label}: ${note}` : note)),
  );
  const tables = plans
    .map((plan) => new Cells(plan, naming, notes))
    .filter((cells) => cells.isUsed());
  const statedCount = files.reduce((sum, file) => sum + statedEdges(file).length, 0);
  const hasEdges = statedCount > 0 || tables.some(({ kind }) => kind === "edges");
  if (plans.length > 0 && !hasEdges && !files.some(({ statements }) => statements?.fields.vertices))
    checkIsGraph(tables);
  checkRoles(tables, naming);

  // First all vertices and edges, then the vertices' names, and only then the demands that use those.
  const graph = new Graph(tables.reduce((sum, { table }) => sum + table.length, statedCount));
  const listings = new Map<Loaded, Listing>();
  const matches = new Map<Cells, Matches>();
  const unpriced = new Map<Cells, number[]>();
  for (const file of files) {
    if (file.statements) addStatedGraph(file.statements.fields, graph);
    const own = tables.filter((cells) => cells.file === file);
    const edges = own.filter(({ kind }) => kind === "edges");
    const listed = own.find(isListing);
    if (listed && (edges.length > 0 || !hasEdges)) {
      const listing = addListed(listed, graph);
      listings.set(file, listing);
      matches.set(listed, describeVertices(listed, graph, [...listing.values()]));
    }
    for (const cells of edges) unpriced.set(cells, addEdges(cells, graph, listings.get(file)));
  }
  for (const cells of tables) {
    if (cells.kind === "edges" || cells.kind === "pairs" || matches.has(cells)) continue;
    matches.set(
      cells,
      describeVertices(cells, graph, matchRows(cells, graph, listings.get(cells.file))),
    );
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

  const positions = findPositions(graph, notes, naming.geographic);
  if (positions) {
    pinLengths(graph);
    parseCourses(graph, positions);
  }
  for (const [cells, edges] of unpriced) price(cells, edges, graph, positions);
  for (const cells of tables) cells.finish();
  if (graph.edges.length === 0) notes.push("There are no edges.");
  notes.push(...noteLookalikes(graph.names));

  const { fields, locate } = joinWishes(wishes, notes);
  const isEmptyList =
    graph.names.length === 0 && files[0].tables.some(({ kind }) => kind === "vertices");
  const vertices = isEmptyList ? [] : verticesOf(graph, positions);
  try {
    const instance = checkInstance({
      ...ownFields(files, notes),
      map: positions?.map ?? graph.map,
      vertices,
      edges: graph.edges,
      ...fields,
    });
    return { instance, notes };
  } catch (error) {
    throw locate(error);
  }
}

const isListing = ({ table }: Cells): boolean =>
  table.kind === "vertices" && table.roles.vertex !== undefined;

/** A network's file may list vertices and no edges. A table of prizes or pairs is no network. */
function checkIsGraph(tables: Cells[]): void {
  if (tables.some(isListing)) return;
  if (tables.length === 0)
    throw invalid("No table holds edges. If one should, name its source and target.");
  const [{ kind, table }] = tables;
  const found = `${kind === "pairs" ? "demands" : "vertices"} with ${listSome(table.columns.map(({ name }) => name))}`;
  const advice =
    "Open it together with its network, or if it does hold edges, name their source and target.";
  tables[0].fail(undefined, `there are no edges, only ${found}. ${advice}`);
}

function checkRoles(tables: Cells[], naming: Naming): void {
  for (const cells of tables) cells.checkRoles();
  for (const role of ["cost", "penalty"] as const) {
    if (naming[`${role}Formula`] === undefined || tables.some(({ roles }) => roles[role])) continue;
    throw invalid(
      `There is a formula for the ${role}, but no column for it. Name one as the ${role}.`,
    );
  }
}

/** The title and its like. The network's file names the whole, unless a later statement does. */
function ownFields(files: Loaded[], notes: string[]): Fields {
  const fields: Fields = { title: files[0].title };
  for (const { statements } of files) {
    for (const [field, value] of Object.entries(statements?.fields ?? {})) {
      if (
        ["map", "vertices", "edges", "root", "demands", "rules"].includes(field) ||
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

/** Edges that cost their drawn length keep that cost when a table moves their ends. */
function pinLengths({ edges, ends, listed }: Graph): void {
  edges.forEach((edge, e) => {
    const length = edge.cost ?? distance(listed.get(ends[2 * e]), listed.get(ends[2 * e + 1]));
    if (!Number.isNaN(length)) edge.cost = length;
  });
}

/** Gives a cost to the edges whose table has none. */
function price(cells: Cells, unpriced: number[], graph: Graph, positions?: Positions): void {
  if (unpriced.length === 0) return;
  const onGlobe = positions?.map.frame === "degrees";
  for (const e of unpriced) {
    const { course } = graph.edges[e];
    if (!positions) graph.edges[e].cost = 1;
    else if (course ?? cells.table.courses ?? onGlobe) {
      graph.edges[e].cost = lengthOf(
        course ?? [0, 1].map((end) => positions.given[graph.ends[2 * e + end]]),
        onGlobe,
      );
    }
  }
  const plain = positions ? "its length in the drawing" : "1";
  cells.note(
    `No ${cells.noun} looks like a cost, so every edge costs ${onGlobe ? "its great-circle length in kilometres" : plain}.`,
  );
}

/** Those that files list come first. The others are listed only where there is more to say of some. */
function verticesOf(graph: Graph, positions?: Positions): Vertex[] | undefined {
  const { names, ids, listed, data, points } = graph;
  const vertexAt = (v: number): Vertex => {
    const vertex: Vertex = { id: names[v] };
    const { x, y, position } = listed.get(v) ?? {};
    if (positions) [vertex.x, vertex.y] = project(positions.map, positions.given[v]);
    else if (x !== undefined) [vertex.x, vertex.y] = [x, y];
    const exact = positions ? positions.map.frame === "degrees" && points[v] : position;
    if (exact) vertex.position = exact;
    if (ids[v] !== names[v]) vertex.key = ids[v];
    if (data.has(v)) vertex.data = data.get(v);
    return vertex;
  };
  if (positions) return names.map((_, v) => vertexAt(v));
  const order = [...listed.keys()];
  if (names.some((name, v) => (ids[v] !== name || data.has(v)) && !listed.has(v)))
    names.forEach((_, v) => listed.has(v) || order.push(v));
  return order.length > 0 ? order.map(vertexAt) : undefined;
}
