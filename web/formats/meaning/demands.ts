import { checkLimit, type Fields, show } from "../../../wasm/instance/index.ts";
import { isMissing, toText } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import type { Loaded } from "../types.ts";
import type { Cells } from "./cells.ts";
import type { Graph } from "./graph.ts";
import { Groups } from "./groups.ts";
import { type Listing, Matcher, type Matches } from "./vertices.ts";

/** What one table, or one file of statements, asks of the network. Its demands may lack ids. */
export interface Wishes {
  demands: unknown[];
  rules?: unknown[];
  /** More rules, given the ids of `demands`. */
  rulesOver?: (ids: unknown[]) => unknown[];
  roots?: unknown[];
  /** A table of nothing but roots adds to the others. Otherwise the last to name any overrules. */
  addsRoots?: boolean;
  /** They must be joined to the root if there is to be one, and otherwise to each other. */
  terminals?: string[];
  /** Whether it has a column of prizes, be they all 0. */
  hasPrizes?: boolean;
  /** For statements. */
  file?: Loaded;
}

function stake(penalty: number | undefined, required: boolean): Fields {
  return {
    ...(penalty !== undefined && penalty < Infinity && { penalty }),
    ...((required || penalty === Infinity) && { required: true }),
  };
}

/** The rows of a table of pairs, or those among a table's edges that have a penalty. */
export function readPairs(cells: Cells, graph: Graph, listing?: Listing): Wishes {
  const { table, roles } = cells;
  const wishes: Wishes = { demands: [] };
  const isAmongEdges = cells.kind === "edges";
  const areRequired = !roles.penalty && !roles.required && !cells.formulas.penalty;
  if (isAmongEdges && areRequired) return wishes;
  const matcher = new Matcher(cells, graph, listing);
  const dataAt = cells.dataReader("penalty", "required");
  let [idle, single] = [0, 0];

  for (let row = 0; row < table.length; row++) {
    const cell = roles.penalty?.cells[row];
    const required = areRequired || cells.flag("required", row);
    const names = [
      cells.name("source", row) ?? cells.fail(row, "the row has no source."),
      cells.name("target", row),
    ];
    if (isMissing(cell) && !required && (roles.penalty ?? !cells.formulas.penalty)) {
      if (isAmongEdges || roles.required || names[1] === undefined) continue;
      cells.fail(row, "the pair has no penalty.");
    }
    const isRoot = names[1] === undefined && toText(cell)?.trim().toLowerCase() === "root";
    const penalty = isRoot ? undefined : cells.amount("penalty", row);
    const ends = names.flatMap((name) => {
      const v = name === undefined ? [] : matcher.match(name, row);
      const isNeeded = isAmongEdges || isRoot || required || penalty === Infinity;
      return v === -1 && isNeeded ? cells.fail(row, `there is no vertex ${show(name)}.`) : v;
    });
    if (ends.includes(-1)) continue;
    const vertices = ends.map((v) => graph.names[v]);
    if (isRoot) {
      (wishes.roots ??= []).push(vertices[0]);
      continue;
    }
    if (!isAmongEdges && (ends[0] === ends[1] || (penalty === 0 && !required))) idle++;
    else {
      if (ends.length === 1) single++;
      const demand = ends.length === 1 ? { reach: vertices[0] } : { connect: vertices };
      // A row that is an edge too has given its columns to that.
      const data = isAmongEdges && !isMissing(roles.cost?.cells[row]) ? undefined : dataAt(row);
      const whole = { ...demand, ...stake(penalty, required), ...(data && { data }) };
      checkLimit("demands", wishes.demands.push(whole));
    }
  }
  if (isAmongEdges) return wishes;

  const count = wishes.demands.length;
  if (areRequired) cells.note(`Each row was read as a pair that must be joined: ${count} in all.`);
  else
    cells.note(
      `Each ${table.sheet ? "row" : "demand"} was read as a pair to connect: ${count} in all.`,
    );
  cells.noteRoles({ source: "the source", target: "the target" });
  cells.noteRoles({ penalty: "the penalty" }, true);
  if (single > 0) cells.note(`Rows with no target ask only to reach their source: ${single}.`);
  if (idle > 0)
    cells.note(`Pairs with no penalty, or of a vertex with itself, were left out: ${idle}.`);
  matcher.report();
  return wishes;
}

/** The terminals, prizes and root that a table of vertices gives. */
export function readPrizes(cells: Cells, graph: Graph, matches: Matches): Wishes {
  const { roles } = cells;
  const demands: Fields[] = [];
  if (!cells.asks()) return { demands };
  const [terminals, roots] = [new Set<string>(), new Set<string>()];
  const [prized, repeated] = [new Set<string>(), new Set<string>()];
  // Programs that mark the vertices with prizes call them terminals too.
  const yieldsToPrize = /terminal/i.test(roles.required?.name ?? "");
  let yielded = 0;
  const blank: string[] = [];
  const groups = new Groups(cells);
  matches.forEach((v, row) => {
    const penalty = cells.amount("penalty", row) ?? 0;
    const isMarked = cells.kind === "terminals" || cells.flag("required", row);
    const isRequired = penalty === Infinity || (isMarked && !(yieldsToPrize && penalty > 0));
    const isRoot = cells.kind === "roots" || cells.flag("root", row);
    if (v < 0) {
      if (!isRequired && !isRoot) return;
      const what = isRequired ? "required vertex" : "root";
      const problem = `the ${what} ${show(cells.describe(row))} is not in the network.`;
      if (row > 0 || cells.table.sheet?.hasHeader !== false) cells.fail(row, problem);
      cells.fail(row, `${problem} Or is it a heading?`, { remedies: ["--with-layout header"] });
    }
    const reach = graph.names[v];
    const cell = roles.penalty?.cells[row];
    const isBlank = isMissing(cell) && (cell !== undefined || (cells.table.sheet && roles.penalty));
    if (isBlank && !isMarked) blank.push(reach);
    if (!isRequired) yielded += Number(isMarked);
    if (isRoot) roots.add(reach);
    const demand: Fields = { reach, ...stake(penalty || undefined, false) };
    const isGrouped = groups.add(row, demands.length, demand);
    if (isRequired && isGrouped) demand.required = true;
    else if (isRequired) terminals.add(reach);
    if (!isGrouped && !demand.penalty) return;
    checkLimit("demands", demands.push(demand));
    (prized.has(reach) ? repeated : prized).add(reach);
  });

  const marks = `The ${cells.noun} ${show(roles.required?.name)} marks`;
  if (cells.kind === "terminals")
    cells.note(
      `Each ${roles.x ? "row" : "name"} was read as a vertex that must be joined: ${terminals.size} in all.`,
    );
  else if (terminals.size > 0 && roles.required)
    cells.note(`${marks} the vertices that must be joined.`);
  if (yielded > 0)
    cells.note(`${marks} vertices that have a penalty. Those are not required: ${yielded} in all.`);
  if (cells.kind === "roots") cells.note(`Each row was read as a root: ${roots.size} in all.`);
  else if (roots.size > 0)
    cells.note(
      `The ${cells.noun} ${show(roles.root?.name)} marks the root${roots.size > 1 ? "s" : ""}.`,
    );
  cells.noteRoles({ penalty: "the penalty for not reaching the vertex" });
  if (blank.length > 0)
    cells.note(`Vertices whose penalty is missing have none: ${listSome(blank)}.`);
  if (repeated.size > 0)
    cells.note(`Vertices with several penalties get their sum: ${listSome([...repeated])}.`);
  return {
    demands,
    terminals: [...terminals],
    rulesOver: roles.group && groups.finish(demands),
    roots: roots.size > 0 ? [...roots] : undefined,
    addsRoots: cells.kind === "roots",
    hasPrizes: (roles.penalty ?? cells.formulas.penalty) !== undefined,
  };
}
