import { checkLimit, type Fields, invalid, isFields, show } from "../../../wasm/instance/index.ts";
import { toText } from "../attribute-names.ts";
import type { Contents } from "../tables.ts";
import type { Input } from "../types.ts";
import { Layer } from "./layer.ts";

export function read({ json }: Input): Contents {
  const value = json();
  if (!isFields(value)) throw invalid('GeoJSON is an object with "type" and "features".');
  const features = value.type === "FeatureCollection" ? value.features : [value];
  if (!Array.isArray(features))
    throw invalid(`"features" must be a list, but it is ${show(features)}.`);
  checkLimit("features", features.length);
  const { name, code } =
    isFields(value.crs) && isFields(value.crs.properties) ? value.crs.properties : ({} as Fields);
  const layer = new Layer(undefined, toText(name ?? code ?? value.crs));
  features.forEach((item: unknown, feature) => {
    const place = (): string => `features[${feature}]`;
    if (!isFields(item)) throw invalid(`${place()}: expected an object, not ${show(item)}.`);
    const own = isFields(item.properties) ? item.properties : {};
    const properties = item.id === undefined ? own : { ...own, id: own.id ?? item.id };
    layer.add("geometry" in item ? item.geometry : item, properties, place);
  });
  return { title: toText(value.name), ...layer.contents() };
}
