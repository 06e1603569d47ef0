// SNDlib's networks, in its native text and in its XML.
import { show } from "../../../wasm/instance/index.ts";
import { isOnGlobe } from "../globe.ts";
import { listSome } from "../notes.ts";
import { readDecimal } from "../source.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { needAttribute, readXml, type XmlElement } from "../xml.ts";
import { forEachWords, Words } from "./words.ts";

class Backbone extends Network {
  /** Parts of the file that bear on SNDlib's own problem, and not on ours. */
  readonly skipped = new Set<string>();

  place(row: number, x: number, y: number): void {
    this.vertices.set(row, "x", x);
    this.vertices.set(row, "y", y);
    if (!isOnGlobe([x, y]) && this.vertices.frame === "degrees") this.vertices.frame = "plot";
  }

  /** To use a link at all, one sets it up and buys its cheapest module. */
  price(row: number, setup: number, modules: number[]): void {
    const module = modules.length > 0 ? modules.reduce((a, b) => Math.min(a, b)) : 0;
    this.edges.set(row, "cost", Number((setup + module).toPrecision(15)));
    this.edges.set(row, "setup cost", setup);
    this.edges.set(row, "module cost", module);
    for (const name of ["cost", "setup cost", "module cost"])
      this.edges.attribute(name).isDerived = true;
    if (modules.length > 0) this.skipped.add("the capacities of modules");
  }

  finish(): Network {
    const { edges, notes } = this;
    const costs = edges.columns.find(({ name }) => name === "cost");
    if (costs?.cells.every((cost) => cost === 0))
      edges.columns.splice(edges.columns.indexOf(costs), 1);
    else if (costs) notes.push("A link's cost is its setup cost plus that of its cheapest module.");
    if (this.skipped.size > 0) notes.push(`Left out: ${listSome([...this.skipped])}.`);
    return this;
  }
}

const LINK_FIELDS = ["pre-installed capacity", "pre-installed cost", "routing cost"];

export function readNative({ text }: Input): Network {
  const network = new Backbone();
  network.vertices.frame = "degrees";
  let opening: Words | undefined;
  let depth = 0;

  function readLine(words: Words): void {
    const { all, line } = words;
    const section = depth > 0 ? opening?.keyword : undefined;
    for (const word of all) depth += Number(word === "(") - Number(word === ")");
    const bracket = (index: number, sign: string): unknown =>
      all[index] === sign || words.unexpected(index, `"${sign}"`);
    if (!section) {
      opening = words;
      bracket(1, "(");
      words.endAt(depth === 0 ? 3 : 2);
    } else if (all[0] === ")" || section === "meta") {
      return;
    } else if (section === "nodes") {
      const row = network.addVertex(all[0], line);
      if (all.length > 1)
        network.place(row, words.number(2, "a longitude"), words.number(3, "a latitude"));
    } else if (section === "links") {
      [1, 4, 9, all.length - 1].forEach((index, i) => bracket(index, "()"[i % 2]));
      const row = network.addEdge(all[2], all[3], line);
      network.edges.set(row, "id", all[0]);
      LINK_FIELDS.forEach((name, i) =>
        network.edges.set(row, name, words.number(5 + i, `the ${name}`)),
      );
      const modules: number[] = [];
      for (let i = 11; i < all.length; i += 2) modules.push(words.number(i, "a module's cost"));
      network.price(row, words.number(8, "the setup cost"), modules);
    } else if (section === "demands") {
      [1, 4].forEach((index, i) => bracket(index, "()"[i]));
      network.addPair(all[2], all[3], words.number(6, "the demand's value"), line);
      if (!/^unlimited$/i.test(all[7] ?? "unlimited")) network.skipped.add("maximum path lengths");
    } else {
      network.skipped.add(section.toUpperCase());
    }
  }

  const type = /^\s*\?sndlib[^;\n]*;\s*type:\s*(\w+)/i.exec(text)?.[1] ?? "network";
  if (!/^network$/i.test(type))
    new Words([], 1).fail(`this is an SNDlib ${show(type)}, not a network.`, "unsupported");
  forEachWords(text.replace(/(^|\s)#.*/g, "$1"), /^\s*\?/, readLine, /[()]|[^\s()]+/g);
  if (depth !== 0)
    opening?.fail(`the section ${show(opening.all[0])} is not closed. Was the file cut short?`);
  return network.finish();
}

export function readMarkup({ text }: Input): Network {
  const network = new Backbone();
  /** The innermost elements of the node, link or demand that is being read. */
  let leaves: XmlElement[] = [];
  const all = (name: string, parent?: string): XmlElement[] =>
    leaves.filter((leaf) => leaf.name === name && (!parent || leaf.parent?.name === parent));
  const number = ({ name, text, fail }: XmlElement): number => {
    const value = readDecimal(text.trim());
    return Number.isFinite(value)
      ? value
      : fail(`<${name}> must hold a number, not ${show(text)}.`);
  };

  function close(element: XmlElement): void {
    const { name, line, fail } = element;
    const need = (child: string): XmlElement =>
      all(child)[0] ?? fail(`<${name}> has no <${child}>.`);
    const ends = (): [string, string] => [need("source").text.trim(), need("target").text.trim()];
    if (name === "node") {
      const row = network.addVertex(needAttribute(element, "id"), line);
      if (all("x").length > 0) network.place(row, number(need("x")), number(need("y")));
    } else if (name === "link") {
      const row = network.addEdge(...ends(), line);
      network.edges.set(row, "id", element.attributes.get("id"));
      const fields = [
        all("capacity", "preinstalledmodule"),
        all("cost", "preinstalledmodule"),
        all("routingcost"),
      ];
      fields.forEach(([leaf], i) =>
        network.edges.set(row, LINK_FIELDS[i], leaf ? number(leaf) : 0),
      );
      network.price(
        row,
        all("setupcost").map(number)[0] ?? 0,
        all("cost", "addmodule").map(number),
      );
    } else if (name === "demand") {
      network.addPair(...ends(), number(need("demandvalue")), line);
      if (all("maxpathlength").length > 0) network.skipped.add("maximum path lengths");
      if (all("admissiblepath").length > 0) network.skipped.add("admissible paths");
    } else {
      leaves.push(element);
    }
  }

  function open({ name, attributes, parent, fail }: XmlElement): void {
    if (!parent && name !== "network")
      fail(`this XML is ${show(name)}, not an SNDlib network.`, "unsupported");
    if (name === "nodes") {
      network.vertices.frame = /^geo/i.test(attributes.get("coordinatestype") ?? "")
        ? "degrees"
        : "screen";
    }
    if (["node", "link", "demand"].includes(name)) leaves = [];
  }

  readXml(text, { open, close });
  return network.finish();
}
