import { show } from "../../../wasm/instance/index.ts";
import { idText } from "../attribute-names.ts";
import { cannotHold } from "../plain-demands.ts";
import type { Written } from "../types.ts";
import { annotate, type Answer, type Attributes, withCourses } from "./annotate.ts";

/** XML has no way to write the control codes, a tab and the line ends aside. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function escape(value: unknown): string {
  const text = idText(value);
  if (UNWRITABLE.test(text)) throw cannotHold("GraphML", `the control code in ${show(text)}`);
  return text.replace(/[<>&"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function typeOf(value: unknown): string {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "long" : "double";
  return typeof value === "boolean" ? "boolean" : "string";
}

export function writeGraphml(answer: Answer): Written {
  const { graph, nodes, links } = withCourses(annotate(answer));
  const declarations: string[] = [];

  /** Declares the attributes that the items have, and returns the way to write an item's. */
  function declare(
    domain: string,
    items: { attributes: Attributes }[],
  ): (attributes: Attributes) => string {
    const types = new Map<string, Set<string>>();
    for (const { attributes } of items) {
      for (const [name, value] of attributes)
        types.set(name, (types.get(name) ?? new Set<string>()).add(typeOf(value)));
    }
    const ids = new Map<string, string>();
    for (const [name, found] of types) {
      if (found.has("double")) found.delete("long");
      const [id, type] = [`d${declarations.length}`, found.size === 1 ? [...found][0] : "string"];
      ids.set(name, id);
      declarations.push(
        `  <key id="${id}" for="${domain}" attr.name="${escape(name)}" attr.type="${type}"/>`,
      );
    }
    return (attributes) =>
      Array.from(
        attributes,
        ([name, value]) => `<data key="${ids.get(name)}">${escape(value)}</data>`,
      ).join("");
  }

  const [ofGraph, ofNode, ofLink] = [
    declare("graph", [{ attributes: graph }]),
    declare("node", nodes),
    declare("edge", links),
  ];
  const ids = nodes.map(({ id }) => escape(id));
  const text = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...declarations,
    '  <graph edgedefault="undirected">',
    `    ${ofGraph(graph)}`,
    ...nodes.map(({ attributes }, v) => `    <node id="${ids[v]}">${ofNode(attributes)}</node>`),
    ...links.map(
      ({ source, target, attributes }) =>
        `    <edge source="${ids[source]}" target="${ids[target]}">${ofLink(attributes)}</edge>`,
    ),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
  return { text, notes: [] };
}
