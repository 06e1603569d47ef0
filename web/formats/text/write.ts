import {
  type Amounts,
  defaultDemandId,
  type Demand,
  type Edge,
  escapeUnseen,
  type Fields,
  type Instance,
  type MapFrame,
  memberIds,
  ruleMembers,
  namesVertices,
  PARTS,
  type Rule,
  RULES,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import { isListPart, OPTIONS, type Part } from "./grammar.ts";

const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_.+/'-]*$/u;
const PLAIN_TEXT = /^[^\s"“”„#:\p{C}](?:[^#\p{C}\u2028\u2029]*[^\s#\p{C}])?$/u;

export function writeText(instance: Instance): string {
  const needsLabel = labelRule(instance);
  const blocks = [
    PARTS.slice(0, PARTS.indexOf("vertices")),
    ["vertices"],
    ["edges"],
    ["root", "roots", "demands"],
    ["rules"],
  ];
  return (blocks as Part[][])
    .map((parts) =>
      parts
        .flatMap((part) =>
          valuesOf(instance, part).map(
            (value, index) => `${writeStatement(part, value, needsLabel(part, value, index))}\n`,
          ),
        )
        .join(""),
    )
    .filter((block) => block !== "")
    .join("\n");
}

/** One value for each statement that the part needs. */
export function valuesOf(instance: Instance, part: Part): unknown[] {
  if (isListPart(part)) return instance[part] ?? [];
  return instance[part] === undefined ? [] : [instance[part]];
}

/** A demand is written with its name if a rule uses that name or its place would not give it. */
export function labelRule(
  instance: Instance,
): (part: Part, value: unknown, index: number) => boolean {
  const used = new Set(
    instance.rules?.flatMap((rule) => (namesVertices(rule) ? [] : memberIds(rule))),
  );
  return (part, value, index) => {
    if (part !== "demands") return false;
    const { id } = value as Demand;
    return used.has(id) || id !== defaultDemandId(index);
  };
}

export function writeStatement(part: Part, value: unknown, labelled: boolean): string {
  switch (part) {
    case "version":
      return "prizeforest 1";
    case "title":
    case "description":
      return `${part} ${writeRest(value as string)}`;
    case "penaltyFactor":
      return `factor ${value as number}`;
    case "budget":
      return `budget ${value as number}`;
    case "root":
      return `root ${writeName(value as string)}`;
    case "roots":
      return `roots${writeMembers(value as string[])}`;
    case "map": {
      const map = value as MapFrame;
      const corner =
        map.frame === "degrees"
          ? ` west ${map.west} north ${map.north} parallel ${map.parallel}`
          : option(" metres", map.metres);
      return `map ${map.frame}${corner}${map.crs === undefined ? "" : ` crs ${writeRest(map.crs)}`}`;
    }
    case "vertices": {
      const { id, x, y, position } = value as Vertex;
      const place =
        x === undefined ? "" : ` at ${x} ${y}${option(" position", position?.join(" "))}`;
      return `vertex ${writeName(id)}${place}`;
    }
    case "edges": {
      const { source, target, cost, required, forbidden } = value as Edge;
      const pin = required ? " required" : forbidden ? " forbidden" : "";
      return `edge ${writeName(source)} ${writeName(target)}${option("", cost)}${pin}`;
    }
    case "demands":
      return writeDemand(value as Demand, labelled);
    case "rules":
      return writeRule(value as Rule);
  }
}

/** A name as it must be typed: in quotes unless it is plain. */
export function writeName(name: string): string {
  return PLAIN_NAME.test(name) && !OPTIONS.has(name.toLowerCase()) ? name : quote(name);
}

function writeRest(text: string): string {
  return PLAIN_TEXT.test(text) ? text : quote(text);
}

function quote(text: string): string {
  return escapeUnseen(JSON.stringify(text));
}

function option(word: string, value: number | string | undefined): string {
  return value === undefined ? "" : `${word} ${value}`;
}

function writeMembers(members: string[] | Amounts): string {
  return Array.isArray(members)
    ? members.map((name) => ` ${writeName(name)}`).join("")
    : Object.entries(members)
        .map(([name, amount]) => ` ${writeName(name)}=${amount}`)
        .join("");
}

function writeDemand(demand: Demand, labelled: boolean): string {
  let text = labelled ? `${writeName(demand.id)}: ` : "";
  if ("connect" in demand) text += `connect${writeMembers(demand.connect)}`;
  else if ("reach" in demand) text += `reach ${writeName(demand.reach)}`;
  else text += `balance${writeMembers(demand.balance)}${option(" modulo", demand.modulo)}`;
  return text + option(" penalty", demand.penalty) + (demand.required ? " required" : "");
}

function writeRule(rule: Rule): string {
  const { parameter } = RULES[rule.kind];
  let setting = (rule as Fields)[parameter] as number | number[] | string | undefined;
  if (typeof setting === "string") setting = writeRest(setting);
  if (Array.isArray(setting)) setting = setting.join(" ");
  const label = rule.name === undefined ? "" : `${writeName(rule.name)}: `;
  return label + rule.kind + writeMembers(ruleMembers(rule)) + option(` ${parameter}`, setting);
}
