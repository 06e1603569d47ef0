import {
  checkLimit,
  type Edge,
  type Instance,
  LARGEST_TOTAL,
  LIMITS,
  numberedForm,
  show,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import { ENCODING_REMEDIES } from "../decode.ts";
import { errorAt } from "../source.ts";
import type { Reading, TpReading } from "../types.ts";
import { ByteScanner } from "./scanner.ts";
import { type Terminals, toDemands } from "./terminals.ts";

const MOST_NOTES = 10;
const LETTER_E = "e".charCodeAt(0);
const DATA_KEYWORDS = /^(?:e|a|t|tp|dd|nodes|edges|terminals|rootp?)$/;

/** These hold nothing that bears on the problem, so skipping them needs no note. */
const IDLE_SECTIONS = ["tree decomposition", "drawing"];

/** Sections that make another problem of it, with what they hold. */
const OTHER_PROBLEMS = new Map([
  ["nodeweights", "weights on vertices"],
  ["maximumdegrees", "limits on the degrees of vertices"],
  ["obstacles", "obstacles"],
  ["groups", "groups of which one vertex each is to be reached"],
]);

/** Reads SteinLib's STP format and its dialects: PACE, DIMACS prizes and forest pairs. */
export function readStp(bytes: Uint8Array, tp?: TpReading): Reading {
  return new StpReader(new ByteScanner(bytes)).read(tp);
}

/** It checks every value as it goes, so the instance needs no second pass. */
class StpReader {
  private title?: string;
  private ids: string[] = [];
  private vertices: Vertex[] = [];
  private edges: Edge[] = [];
  private edgeCount = 0;
  private readonly terminals: Terminals = { required: [], tpLines: [] };
  private readonly notes: string[] = [];
  private readonly sections = new Set<string>();
  private declaredEdges?: { count: number; line: number };
  private total = 0;

  constructor(private readonly input: ByteScanner) {}

  read(overrule?: TpReading): Reading {
    this.readSections();
    const { input, title, vertices, edges, notes } = this;
    if (!this.sections.has("graph")) input.fail("the file ends without a Graph section.");
    const { demands, tp } = toDemands(this.terminals, this.ids, notes, overrule);
    const { root } = this.terminals;
    const instance: Instance = {
      version: 1,
      ...(title && { title }),
      vertices,
      edges,
      ...(root !== undefined && { root }),
      demands,
    };
    if (this.total > LARGEST_TOTAL) numberedForm(instance);
    return { instance, notes, ...(tp && { tp }) };
  }

  private readSections(): void {
    const { input } = this;
    while (input.findLine()) {
      const keyword = input.word().toLowerCase();
      if (keyword === "section") {
        this.readSection(input.rest().replace(/#.*/s, "").trim().replace(/\s+/g, " "));
      } else if (this.sections.size > 0 && DATA_KEYWORDS.test(keyword)) {
        input.fail(`${show(keyword.toUpperCase())} stands outside any section.`);
      }
      input.skipLine();
    }
  }

  private readSection(title: string): void {
    const name = title.toLowerCase();
    if (["graph", "terminals", "coordinates"].includes(name) && this.sections.has(name)) {
      this.input.fail(`a second ${title} section. Keep one instance to a file.`);
    }
    this.sections.add(name);
    if (name === "graph") {
      this.readLines(title, (keyword) => this.readGraphLine(keyword));
      this.checkGraph();
    } else if (name === "terminals") {
      this.readLines(title, (keyword) => this.readTerminalLine(keyword));
    } else if (name === "coordinates") {
      this.readLines(title, (keyword) => this.readCoordinateLine(keyword));
    } else if (name === "comment" || name === "comments") {
      this.readLines(title, (keyword) => this.readCommentLine(keyword));
    } else if (name === "presolve") {
      this.readLines(title, (keyword) => this.readPresolveLine(keyword));
    } else if (OTHER_PROBLEMS.has(name.replace(/[ _]/g, ""))) {
      this.readLines(title, (keyword) => this.readOtherProblemLine(title, keyword));
    } else {
      if (!IDLE_SECTIONS.includes(name)) this.note(`The section ${show(title)} was skipped.`);
      this.readLines(title, (keyword) => this.skipForeignLine(title, keyword));
    }
  }

  /** Hands each line's first word to `readLine`, which must take the rest of the line. */
  private readLines(title: string, readLine: (keyword: string) => void): void {
    const { input } = this;
    const opening = { line: input.line };
    const isGraph = title.toLowerCase() === "graph";
    input.skipLine();
    while (input.findLine()) {
      if (isGraph && input.takeLetter(LETTER_E)) {
        this.readEdge();
      } else {
        const keyword = input.word().toLowerCase().replace(/:$/, "");
        if (keyword === "end") return;
        if (keyword === "section") break;
        readLine(keyword);
      }
      input.endLine();
    }
    throw errorAt(opening, `the section ${show(title)} has no END. Was the file cut short?`);
  }

  private readGraphLine(keyword: string): void {
    const { input } = this;
    if (keyword === "e") {
      this.readEdge();
    } else if (keyword === "nodes") {
      if (this.ids.length > 0) input.fail("the number of nodes is given twice.");
      const count = this.count("vertices");
      if (count === 0) input.fail("the graph is empty: the file declares 0 nodes.");
      this.makeVertices(count);
    } else if (keyword === "edges") {
      if (this.declaredEdges) input.fail("the number of edges is given twice.");
      this.declaredEdges = { count: this.count("edges"), line: input.line };
      if (this.edgeCount === 0) this.edges = new Array<Edge>(this.declaredEdges.count);
    } else if (keyword === "a" || keyword === "arcs") {
      input.fail("the file has directed arcs. Only undirected edges can be solved.", "unsupported");
    } else {
      input.fail(`expected Nodes, Edges, E or END, but found ${show(keyword)}.`);
    }
  }

  /** Lists are made at their full size: growing them takes as long as all the scanning. */
  private makeVertices(count: number): void {
    const ids = (this.ids = new Array<string>(count));
    const vertices = (this.vertices = new Array<Vertex>(count));
    for (let v = 0; v < count; v++) {
      ids[v] = `${v + 1}`;
      vertices[v] = { id: ids[v] };
    }
  }

  private readEdge(): void {
    const source = this.ids[this.vertex()];
    const target = this.ids[this.vertex()];
    const cost = this.input.number("the edge's cost");
    if (cost < 0) this.input.fail(`a cost must not be negative, but it is ${cost}.`);
    this.total += cost;
    this.edges[this.edgeCount++] = { source, target, cost };
    if (this.edgeCount > LIMITS.edges)
      checkLimit("edges", this.edgeCount, { line: this.input.line });
  }

  private checkGraph(): void {
    const { declaredEdges, edgeCount, input } = this;
    if (this.ids.length === 0) input.fail("the Graph section has no Nodes line.");
    if (declaredEdges && declaredEdges.count !== edgeCount) {
      const problem = `the file declares ${declaredEdges.count} edges, but lists ${edgeCount}.`;
      throw errorAt({ line: declaredEdges.line }, problem);
    }
  }

  private readTerminalLine(keyword: string): void {
    const { input, terminals, ids } = this;
    const { line } = input;
    if (keyword === "tp") {
      const vertex = ids[this.vertex()];
      const value = input.number("a prize or a second vertex");
      this.total += value;
      terminals.tpLines.push({ vertex, value, line });
    } else if (keyword === "t" || keyword === "tf") {
      terminals.required.push(ids[this.vertex()]);
    } else if (keyword === "root" || keyword === "rootp") {
      if (terminals.root !== undefined) input.fail("the root is given twice.");
      terminals.root = ids[this.vertex()];
    } else if (keyword === "terminals") {
      terminals.declared = { count: this.count("members"), line };
    } else {
      input.fail(`expected Terminals, T, TP, Root, RootP or END, but found ${show(keyword)}.`);
    }
    checkLimit("demands", terminals.tpLines.length + terminals.required.length, { line });
  }

  private readCoordinateLine(keyword: string): void {
    const { input } = this;
    if (!/^d+$/.test(keyword)) input.fail(`expected DD or END, but found ${show(keyword)}.`);
    const v = this.vertex();
    const x = input.number("a coordinate");
    // STP's y grows upwards, and an instance's downwards.
    const y = keyword === "d" ? 0 : 0 - input.number("a coordinate");
    this.vertices[v] = { id: this.ids[v], x, y };
    for (let extra = 2; extra < keyword.length; extra++) input.number("a coordinate");
    if (keyword.length > 2) this.note("Only the first two coordinates of a vertex are drawn.");
  }

  private readCommentLine(keyword: string): void {
    if (keyword === "problem") return this.checkProblem(this.input.rest());
    if (keyword !== "name") return this.input.skipRest();
    this.title = this.input.rest().replace(/^["“”„]|["“”]$/g, "");
    const place = { line: this.input.line, remedies: ENCODING_REMEDIES };
    if (this.title.includes("\ufffd"))
      throw errorAt(place, "the name is not UTF-8 text. Name the file's encoding.");
  }

  /** Such files have the same sections as ours, and mean something else by them. */
  private checkProblem(problem: string): void {
    if (!/maximum.{0,9}weight|mwcs|group|budget|hop.?constr/i.test(problem)) return;
    this.input.fail(
      `the problem ${show(problem.replaceAll('"', ""))} is not one that this solver can solve.`,
      "unsupported",
    );
  }

  /** The edges that a presolver fixed are gone from the graph, and their cost from every answer. */
  private readPresolveLine(keyword: string): void {
    const fixed = keyword === "fixed" ? this.input.number("the fixed cost") : 0;
    if (fixed !== 0) {
      const advice = `Delete the section, and add ${fixed} to the answer's cost yourself.`;
      this.input.fail(
        `the section "Presolve" has a fixed cost, which an instance cannot hold. ${advice}`,
        "unsupported",
      );
    }
    this.note('The section "Presolve" fixes no cost, and was skipped.');
    this.input.skipRest();
  }

  /** Weights that are all 0 change nothing. */
  private readOtherProblemLine(title: string, keyword: string): void {
    const { input } = this;
    if (keyword === "nw" && input.number("a weight") === 0 && input.atLineEnd()) return;
    const held = OTHER_PROBLEMS.get(title.toLowerCase().replace(/[ _]/g, ""));
    input.fail(
      `the section ${show(title)} has ${held}. That is another problem, which this solver cannot solve.`,
      "unsupported",
    );
  }

  /** A misspelt Terminals section must not pass for one that may be skipped. */
  private skipForeignLine(title: string, keyword: string): void {
    if (keyword === "terminals" || keyword === "tp") {
      this.input.fail(`terminals belong in the section "Terminals", not in ${show(title)}.`);
    }
    this.input.skipRest();
  }

  private note(note: string): void {
    if (this.notes.length < MOST_NOTES && !this.notes.includes(note)) this.notes.push(note);
  }

  /** Counted from 0. */
  private vertex(): number {
    const number = this.input.number("a vertex number");
    const count = this.ids.length;
    if (number >= 1 && number <= count && Number.isInteger(number)) return number - 1;
    if (count === 0) this.input.fail("a vertex is named before the Nodes line.");
    return this.input.fail(`there is no vertex ${number}: they are numbered from 1 to ${count}.`);
  }

  private count(limit: "vertices" | "edges" | "members"): number {
    const count = this.input.number("a count");
    if (!Number.isInteger(count) || count < 0) this.input.fail(`${count} is not a count.`);
    checkLimit(limit, count, { line: this.input.line });
    return count;
  }
}
