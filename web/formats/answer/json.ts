import { PrizeForestError } from "../../../wasm/instance/index.ts";
import { lengthOf, metresPerUnit, rounded } from "../globe.ts";
import type { Written } from "../types.ts";
import { annotate, type Answer, withCourses } from "./annotate.ts";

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
  const { graph, nodes, links } = withCourses(annotate(answer));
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

export function writeGeoJson(answer: Answer): Written {
  const { graph, nodes, links } = annotate(answer);
  const { frame, crs } = answer.instance.map ?? {};
  const unplaced = nodes.filter(({ point }) => !point).length;
  if (unplaced === nodes.length) {
    throw new PrizeForestError(
      "unsupported",
      "GeoJSON needs positions, and no vertex has one. Add a table of them.",
    );
  }
  const onGlobe = frame === "degrees";
  const metres = metresPerUnit(answer.instance.map);
  const feature = (
    type: string,
    coordinates: unknown,
    { fid, ...properties }: Record<string, unknown>,
  ): object => ({
    type: "Feature",
    geometry: coordinates ? { type, coordinates } : null,
    // GDAL takes `fid` for a key, but it repeats across layers and along a street that was cut.
    properties: { ...properties, original_fid: fid },
  });
  const features = [
    ...links.map(({ source, target, course, attributes }) =>
      feature("LineString", course, {
        source: nodes[source].id,
        target: nodes[target].id,
        ...Object.fromEntries(attributes),
        // The user's own length is that of the whole street, which may have been cut.
        edge_metres: metres && course && rounded(metres * lengthOf(course, onGlobe), 2),
      }),
    ),
    ...nodes.map(({ id, point, attributes }) =>
      feature("Point", point, { id, ...Object.fromEntries(attributes) }),
    ),
  ];
  graph.delete("crs");
  const system = crs && !onGlobe ? { type: "name", properties: { name: crs } } : undefined;
  const notes: string[] = [];
  if (!onGlobe && !crs)
    notes.push(
      "The positions are not known to be longitude and latitude, so a map may not show them in the right place.",
    );
  if (unplaced > 0)
    notes.push(
      `Vertices with no position on the map have no geometry, and nor have their edges: ${unplaced}.`,
    );
  return {
    text: writeObject(
      { type: "FeatureCollection", ...Object.fromEntries(graph), crs: system },
      { features },
    ),
    notes,
  };
}
