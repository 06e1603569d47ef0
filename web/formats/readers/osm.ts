// OpenStreetMap's XML and Overpass's JSON. The libraries for these lose the ids of the junctions.
import {
  checkLimit,
  type Fields,
  invalid,
  isFields,
  type Point,
  show,
} from "../../../wasm/instance/index.ts";
import { means, toNumber, toText } from "../attribute-names.ts";
import { placeKey } from "../globe.ts";
import { checkCount } from "../source.ts";
import { type Contents, Table } from "../tables.ts";
import type { Input } from "../types.ts";
import { readXml } from "../xml.ts";
import { Layer } from "./layer.ts";

/** These values of `highway` are no street on the ground. */
const NO_STREET = /^(?:proposed|planned|abandoned|razed|no|platform|services|rest_area)$/;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

function pointOf(value: unknown): Point | undefined {
  const { lon, lat } = fieldsOf(value);
  return lon === undefined ? undefined : [toNumber(lon), toNumber(lat)];
}

export function readOverpass({ json }: Input): Contents {
  const { elements, remark } = fieldsOf(json());
  checkLimit("vertices", listOf(elements).length);
  return toLayers(listOf(elements).map(fieldsOf), remark);
}

/** Gives the elements the shape that they have in JSON. */
export function readMarkup({ text }: Input): Contents {
  checkCount("vertices", text, /<(?:node|way)\s/);
  const elements: Fields[] = [];
  let [element, line]: Fields[] = [{}, {}];
  let remark: string | undefined;
  const append = (owner: Fields, list: string, item: unknown): unknown =>
    ((owner[list] ??= []) as unknown[]).push(item);
  readXml(text, {
    open: ({ name, attributes }) => {
      const own: Fields = Object.fromEntries(attributes);
      for (const field of ["id", "ref"]) if (field in own) own[field] = toNumber(own[field]);
      if (["node", "way", "relation"].includes(name)) {
        element = line = { ...own, type: name };
        if (own.action !== "delete" && own.visible !== "false") elements.push(element);
      } else if (name === "tag")
        element.tags = Object.assign(element.tags ?? {}, { [String(own.k)]: own.v });
      else if (name === "member") append(element, "members", (line = own));
      else if (name === "center") element.center = own;
      else if (name === "nd") {
        append(line, "nodes", own.ref);
        append(line, "geometry", own);
      }
    },
    close: ({ name, text }) => name === "remark" && (remark = text),
  });
  return toLayers(elements, remark);
}

/** A node of a way. It has no point if it lies outside the extract. */
interface Stop {
  id: unknown;
  point?: Point;
}

function toLayers(all: Fields[], remark: unknown): Contents {
  if (/error/.test(toText(remark) ?? ""))
    throw invalid(`The query did not finish: ${show(remark)}.`);
  // A query may give an element twice, once without its tags.
  const byType = new Map(
    ["node", "way", "relation"].map((type) => [type as unknown, new Map<unknown, Fields>()]),
  );
  for (const element of all) {
    const known = byType.get(element.type);
    known?.set(
      element.id,
      known.has(element.id) ? { ...known.get(element.id), ...element } : element,
    );
  }
  const [nodes, ways] = byType.values();
  // Two nodes at one place are one vertex, under the first id.
  const idAt = new Map<string, unknown>();
  const stopsOf = ({ nodes: ids, geometry }: Fields): Stop[] =>
    listOf(ids ?? geometry).map((_, i) => {
      const id = listOf(ids)[i];
      const point = pointOf(listOf(geometry)[i]) ?? pointOf(nodes.get(id));
      const key = point ? placeKey(point) : "";
      if (!idAt.has(key)) idAt.set(key, id ?? key);
      return { id: idAt.get(key), point };
    });
  // A tag such as "length" is on few ways, and must not pass for the cost.
  const columnsOf = ({ id, tags }: Fields): Fields => ({
    osm_id: id,
    ...Object.fromEntries(
      Object.entries(fieldsOf(tags)).map(([key, value]) => [
        means(key, "cost", "penalty") ? `osm:${key}` : key,
        value,
      ]),
    ),
  });
  const place =
    ({ type, id }: Fields) =>
    (): string =>
      `The ${String(type)} ${show(id)}`;

  const roads = [...ways.values()]
    .filter(({ tags }) => !NO_STREET.test(toText(fieldsOf(tags).highway) ?? "no"))
    .map((way) => ({ way, stops: stopsOf(way) }));
  const uses = new Map<unknown, number>();
  for (const { stops } of roads) for (const { id } of stops) uses.set(id, (uses.get(id) ?? 0) + 1);
  const streets = new Layer(
    "streets",
    undefined,
    new Table("Lines", "edges", { source: "u", target: "v" }),
  );
  const clipped = new Set<Fields>();
  for (const { way, stops } of roads) {
    let part: Stop[] = [];
    stops.forEach((stop, i) => {
      if (!stop.point) return void clipped.add(way);
      const next = stops.at(i + 1)?.point;
      if (part.push(stop) > 1 && (!next || uses.get(stop.id) !== 1)) {
        streets.add(
          { type: "LineString", coordinates: part.map(({ point }) => point) },
          columnsOf(way),
          place(way),
        );
        [part[0], stop].forEach(({ id }, end) => streets.lines.columns[end].cells.push(id));
        part = [stop];
      }
      if (!next) part = [];
    });
    if (stops.length === 0) clipped.add(way);
  }

  const buildings = new Layer("buildings");
  for (const element of [...byType.values()].flatMap((known) => [...known.values()])) {
    if ((fieldsOf(element.tags).building ?? "no") === "no") continue;
    const outer = listOf(element.members)
      .map(fieldsOf)
      .filter(({ role }) => role === "outer");
    const outline = [element, ...outer.map((member) => ways.get(member.ref) ?? member)].flatMap(
      stopsOf,
    );
    const corners = outline.flatMap(({ point }) => (point ? [point] : []));
    const centre = pointOf(element.center ?? element);
    const ring = centre ? [centre, centre] : corners;
    if (ring.length < 2) clipped.add(element);
    else
      buildings.add({ type: "Polygon", coordinates: [ring] }, columnsOf(element), place(element));
  }

  const tables = [streets, buildings].flatMap((layer) => layer.contents().tables);
  if (tables.every(({ length }) => length === 0))
    throw invalid(
      'No way with the tag "highway", and no "building", has positions here. End a query with "out geom;".',
    );
  const notes = [
    'Ways with the tag "highway" were read as streets, and all with the tag "building" as buildings.',
  ];
  if (clipped.size > 0)
    notes.push(`Ways were left out where the file lacks their nodes: ${clipped.size}.`);
  return { tables, notes };
}
