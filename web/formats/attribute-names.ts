import { readDecimal } from "./source.ts";

const COSTS = "cost costs edgecost kosten cout coût costo coste custo koszt";
const LENGTHS = "length distance dist price km len miles länge laenge longueur";

/** The usual names of a table's columns and of a network's attributes, the likeliest first. */
const USUAL_NAMES = {
  source: "source from src start origin tail u s a node1 vertex1 nodea fromnode sourceid fromid",
  target: "target to dst dest destination end head v t b node2 vertex2 nodeb tonode targetid toid",
  cost: `${COSTS} weight ${LENGTHS} w edgeweight`,
  /** Unlike a weight, these could not be meant as a pair's penalty. */
  sureCost: `${COSTS} ${LENGTHS}`,
  money: COSTS,
  penalty: "penalty prize profit reward revenue penalties prizes strafe",
  traffic: "demand demands demandvalue trips flow traffic volume passengers",
  required: "required mandatory terminal isterminal",
  root: "root isroot",
  mustBuild: "mustbuild",
  forbidden: "forbidden",
  vertex:
    "id node vertex nodeid vertexid osmid key name label terminal terminals nodes vertices " +
    "gene protein symbol station site city town village place names genes stations sites towns",
  label: "label name",
  longitude: "longitude lon lng long",
  latitude: "latitude lat",
  x: "x xcoord xcoordinate easting rechtswert",
  y: "y ycoord ycoordinate northing hochwert",
  position: "pos position",
};

export type Meaning = keyof typeof USUAL_NAMES;

/** "Cost (€)", "# cost" and "COST" are all "cost". */
export function simplify(name: string): string {
  return name
    .slice(0, 200)
    .replace(/(?<=\S\s?)[([].*/s, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The index of the name that best fits the meaning, or -1. */
export function findRole(names: string[], meaning: Meaning): number {
  const simple = names.map(simplify);
  const best = USUAL_NAMES[meaning].split(" ").find((usual) => simple.includes(usual));
  return best === undefined ? -1 : simple.indexOf(best);
}

export function means(name: string, ...meanings: Meaning[]): boolean {
  return meanings.some((meaning) => findRole([name], meaning) === 0);
}

/** Whether one of its words does, as in "UTM_X", "buildCost" or "cost in euros". */
export function mentions(name: string, meaning: Meaning): boolean {
  const words = name.slice(0, 200).split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  return words.some((word) => means(word, meaning));
}

/** What tells the names of two ends apart, as in protein1 and protein2, or from_id and to_id. */
const END_MARKS = (
  "from/to source/target src/dst src/dest start/end origin/destination origin/dest orig/dest " +
  "origen/destino init/term von/nach de/vers 1/2 a/b i/j u/v o/d"
)
  .split(" ")
  .map((marks) => marks.split("/"));

/** Two of these are the ends of something else than an edge. */
const NOT_A_VERTEX = /^(?:[xyz]|lon|lng|lat|longitude|latitude|time|date|year|cost|weight|column)$/;

/** The indices of the two names that stand for an edge's ends. */
export function findEnds(names: string[]): [source: number, target: number] | undefined {
  const [source, target] = [findRole(names, "source"), findRole(names, "target")];
  if (source >= 0 && target >= 0) return [source, target];
  const simple = names.map(simplify);
  const indexOf = new Map(simple.map((name, index) => [name, index]));
  for (const [first, second] of END_MARKS) {
    for (const [index, name] of simple.entries()) {
      const [before, after] = [name.slice(0, -first.length), name.slice(first.length)];
      const twins = [
        name.endsWith(first) && !NOT_A_VERTEX.test(before) && before + second,
        name.startsWith(first) && !NOT_A_VERTEX.test(after) && second + after,
      ];
      const twin = twins.find((other) => other && /\p{L}/u.test(other) && indexOf.has(other));
      if (twin) return [index, indexOf.get(twin) ?? -1];
    }
  }
  return undefined;
}

/** What a word in a matrix's corner speaks of: its rows, as "origin" does, or both axes, as "from/to". */
export function cornerOf(name: string): "rows" | "both" | undefined {
  const simple = simplify(name);
  if (END_MARKS.some((marks) => simple.length > 3 && simple === marks.join(""))) return "both";
  return /^(?:origins?|from|source|zone|von)$/.test(simple) ? "rows" : undefined;
}

/** The index of a name that the user typed, or -1. Signs and brackets count, as they may make a formula. */
export function findName(names: string[], wanted: string): number {
  const forms = [String, (name: string) => name.toLowerCase()];
  if (/^[\p{L}\p{N}_ ]+$/u.test(wanted)) forms.push(simplify);
  return forms.map((form) => names.map(form).indexOf(form(wanted))).find((at) => at >= 0) ?? -1;
}

/** Whether it starts as a geometry does in well-known text. */
export const isWkt = (value: unknown): boolean =>
  typeof value === "string" &&
  /^\s*(?:srid=\d+;)?(?:(?:multi)?(?:point|linestring|polygon)|geometrycollection)\s?z?m?\s?\([\s(]*[-\dplm]/i.test(
    value,
  );

/** Undefined for a word that is neither a yes nor a no. */
export function readYesNo(word: string): boolean | undefined {
  if (/^(?:true|yes|y|x|1|1\.0|required|wahr|ja|vrai|oui|verdadero|s[ií])$/i.test(word))
    return true;
  return /^(?:false|no|n|0|0\.0|falsch|nein|faux|non|falso|)$/i.test(word) ? false : undefined;
}

/** Also what databases and data frames write in an empty cell. */
export function isMissing(value: unknown): boolean {
  return (
    value === undefined ||
    (typeof value === "string" && /^\s*(?:|-|na|n\/a|nan|null|none|\\n)\s*$/i.test(value))
  );
}

/** NaN unless the value is a number, or a text that spells one. */
export function toNumber(value: unknown): number {
  if (typeof value === "string") return readDecimal(value.trim());
  return typeof value === "number" ? value : NaN;
}

/** Undefined unless the value is a text, a number or a truth value. */
export function toText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  return typeof value === "number" || typeof value === "boolean" ? String(value) : undefined;
}

/** NetworkX writes a tuple, such as a grid's node, as a list. */
export const idText = (id: unknown): string => toText(id) ?? JSON.stringify(id);
