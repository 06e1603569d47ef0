// Checks what an instance keeps for its user, and the solver never sees.
import { isPlain, Item } from "./item.ts";
import { LIMITS } from "./limits.ts";
import { FRAMES, type MapFrame } from "./types.ts";
import { show, suggest } from "./wording.ts";

/** Leaves room for the instance, the list and the item around it, so that its JSON can be read. */
const DEEPEST = LIMITS.nesting - 3;

function isJson(value: unknown, depth = 0): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true;
  if (depth >= DEEPEST) return false;
  if (Array.isArray(value)) return value.every((entry) => isJson(entry, depth + 1));
  if (!isPlain(value)) return false;
  for (const key in value) if (!isJson(value[key], depth + 1)) return false;
  return true;
}

const isPoint = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

export const USER_FIELDS = {
  position: { wanted: "a list of two numbers", fits: isPoint },
  course: {
    wanted: "a list of two or more positions, each of two numbers",
    fits: (value: unknown): boolean =>
      Array.isArray(value) && value.length > 1 && value.every(isPoint),
  },
  key: { wanted: `a JSON value, at most ${DEEPEST} levels deep`, fits: isJson },
  data: {
    wanted: `an object of JSON values, at most ${DEEPEST} levels deep`,
    fits: (value: unknown): boolean => isPlain(value) && isJson(value),
  },
};

/** Those of the fields that the item has. */
export function userFields(item: Item, fields: readonly (keyof typeof USER_FIELDS)[]): object {
  const given = fields.filter((field) => item.has(field));
  for (const field of given) {
    const { wanted, fits } = USER_FIELDS[field];
    if (!fits(item.fields[field])) item.fail([field], `"${field}" must be ${wanted}.`);
  }
  return Object.fromEntries(given.map((field) => [field, item.fields[field]]));
}

export function checkMap(value: unknown): MapFrame {
  const item: Item = new Item(value, ["map"], () => "The map");
  const word = item.text("frame");
  const frame = FRAMES.find((known) => known === word);
  if (!frame) item.fail(["frame"], `unknown frame ${show(word)}. ${suggest(word, FRAMES)}`);
  item.allowOnly([
    "frame",
    "crs",
    ...(frame === "degrees" ? ["west", "north", "parallel"] : ["metres"]),
  ]);
  const crs = item.has("crs") && { crs: item.text("crs") };
  if (frame !== "degrees")
    return { frame, ...(item.has("metres") && { metres: item.amount("metres") }), ...crs };
  const [west, north, parallel] = ["west", "north", "parallel"].map((field) => item.finite(field));
  if (Math.max(Math.abs(north), Math.abs(parallel)) > 90)
    item.fail([], '"north" and "parallel" must be latitudes, from -90 to 90.');
  return { frame, west, north, parallel, ...crs };
}
