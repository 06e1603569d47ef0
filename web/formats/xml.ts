import { SaxesParser } from "saxes";
import { checkLimit, type ErrorCode } from "../../wasm/instance/index.ts";
import { errorAt, positionAt } from "./source.ts";
import type { Column } from "./tables.ts";

/** Names come in lower case, and an element's without its namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  parent?: XmlElement;
  line: number;
  /** Its own text, which is whole once it closes. */
  text: string;
  fail: (problem: string, code?: ErrorCode) => never;
}

/** Editors and scripts leave faults in these, which put no content in doubt. */
const IDLE = /<!\[CDATA\[[^]*?\]\]>|(<\?xml\s[^>]*>|<!--[^]*?-->|(?![\s\x7f-\x9f])\p{Cc})/giu;
const blank = (whole: string, idle?: string): string => idle?.replace(/[^\r\n]/g, " ") ?? whole;

/** A bare "&" would swallow all up to the next ";". This noncharacter stands in for it. */
const AMPERSAND = "\ufdd0";
const restore = (text: string): string => text.replaceAll(AMPERSAND, "&");

/** Streams the elements. It never expands declared entities, and never fetches anything. */
export function readXml(
  text: string,
  visit: { open?: (element: XmlElement) => void; close?: (element: XmlElement) => void },
): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const stack: XmlElement[] = [];
  let hasEnded = false;
  const addText = (piece: string): void => {
    if (stack.length > 0) stack[stack.length - 1].text += restore(piece);
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const { position, line } = parser;
    const element: XmlElement = {
      name: tag.name.slice(tag.name.indexOf(":") + 1).toLowerCase(),
      attributes: new Map(),
      parent: stack.at(-1),
      line,
      text: "",
      fail: (problem, code) => {
        throw errorAt(positionAt(text, text.lastIndexOf("<", position - 1)), problem, code);
      },
    };
    for (const key in tag.attributes) {
      element.attributes.set(key.toLowerCase(), restore(tag.attributes[key]));
    }
    checkLimit("nesting", stack.push(element), { line });
    visit.open?.(element);
  });
  parser.on("closetag", () => stack.splice(-1).forEach((element) => visit.close?.(element)));
  parser.on("error", ({ message }) => {
    const fault = message.replace("undefined entity", "an unknown entity").replace(/\.?$/, ".");
    const problem = `${fault}${hasEnded ? " Was the file cut short?" : ""}`;
    throw errorAt(positionAt(text, parser.position), `the XML has a fault: ${problem}`);
  });
  parser.write(text.replace(IDLE, blank).replace(/&(?!#?\w+;)/g, AMPERSAND));
  hasEnded = true;
  parser.close();
}

export function needAttribute({ name, attributes, fail }: XmlElement, attribute: string): string {
  return attributes.get(attribute) ?? fail(`<${name}> has no "${attribute}".`);
}

/** From the name that GraphML or GEXF has for an attribute's type. */
export function columnType(type = "string"): Column["type"] {
  if (/^(?:int|integer|long|short|float|double)$/i.test(type)) return "number";
  return /^boolean$/i.test(type) ? "boolean" : "string";
}
