import { PrizeForestError } from "../../../wasm/instance/index.ts";
import type { Point } from "../tables.ts";
import type { Written } from "../types.ts";
import { annotate, type Answer, type Attributes } from "./annotate.ts";

/** One item to a line, as in an instance's JSON. */
function writeObject(head: object, lists: Record<string, object[]>): string {
  const fields = Object.entries(head).flatMap(([name, value]) =>
    value === undefined ? [] : `"${name}": ${JSON.stringify(value)}`,
  );
  for (const [name, items] of Object.entries(lists)) {
    fields.push(`"${name}": [\n${items.map((item) => `  ${JSON.stringify(item)}`).join(",\n")}\n]`);
  }
  return `{\n${fields.join(",\n")}\n}\n`;
}

export function writeNodeLink(answer: Answer): Written {
  const { graph, nodes, links } = annotate(answer);
  const pairs = new Set(
    links.map(
      ({ source, target }) => Math.min(source, target) * nodes.length + Math.max(source, target),
    ),
  );
  const text = writeObject(
    { directed: false, multigraph: pairs.size < links.length, graph: Object.fromEntries(graph) },
    {
      nodes: nodes.map(({ id, attributes }) => ({ id, ...Object.fromEntries(attributes) })),
      links: links.map(({ source, target, attributes }) => ({
        source: nodes[source].id,
        target: nodes[target].id,
        ...Object.fromEntries(attributes),
      })),
    },
  );
  return { text, notes: [] };
}

/** OSMnx keeps a street's course as text. */
function courseIn(attributes: Attributes): Point[] | undefined {
  const geometry = attributes.get("geometry");
  const list =
    typeof geometry === "string" ? /^LINESTRING ?\(([-\d.e ,]+)\)$/.exec(geometry)?.[1] : undefined;
  if (list) attributes.delete("geometry");
  return list?.split(",").map((pair) => pair.trim().split(" ").map(Number) as Point);
}

export function writeGeoJson(answer: Answer): Written {
  const { graph, nodes, links } = annotate(answer);
  const { frame, crs } = answer.origin ?? {};
  const unplaced = nodes.filter(({ point }) => !point).length;
  if (unplaced === nodes.length) {
    throw new PrizeForestError(
      "unsupported",
      "GeoJSON needs positions, and no vertex has one. Add a table of them.",
    );
  }
  const onGlobe = frame === "degrees";
  const feature = (type: string, coordinates: unknown, properties: object): object => ({
    type: "Feature",
    geometry: coordinates ? { type, coordinates } : null,
    properties,
  });
  const features = [
    ...links.map(({ source, target, course, attributes }) => {
      const [from, to] = [nodes[source], nodes[target]];
      // A projected OSMnx graph has its courses in metres, beside its nodes' degrees.
      const own = course ?? courseIn(attributes);
      const fits = own?.some((point) => Math.abs(point[0] - (from.point?.[0] ?? NaN)) < 1e-5);
      const line = fits ? own : from.point && to.point && [from.point, to.point];
      return feature("LineString", line, {
        source: from.id,
        target: to.id,
        ...Object.fromEntries(attributes),
      });
    }),
    ...nodes.map(({ id, point, attributes }) =>
      feature("Point", point, { id, ...Object.fromEntries(attributes) }),
    ),
  ];
  graph.delete("crs");
  const system = crs && !onGlobe ? { type: "name", properties: { name: crs } } : undefined;
  const notes = [
    ...(onGlobe || crs
      ? []
      : [
          "The positions are not known to be longitude and latitude, so a map may not show them in the right place.",
        ]),
    ...(unplaced > 0
      ? [
          `Vertices with no position on the map have no geometry, and nor have their edges: ${unplaced}.`,
        ]
      : []),
  ];
  return {
    text: writeObject(
      { type: "FeatureCollection", ...Object.fromEntries(graph), crs: system },
      { features },
    ),
    notes,
  };
}
