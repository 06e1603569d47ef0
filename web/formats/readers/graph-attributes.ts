import { isFields } from "../../../wasm/instance/index.ts";
import { findName, findRole, idText, toText } from "../attribute-names.ts";
import { listSome, MOST_FIELDS } from "../notes.ts";
import type { Network } from "../tables.ts";

/** What formats and programs say of a graph that cannot bear on the problem. */
const IDLE =
  /^(?:id|name|label|directed|multigraph|hierarchic|comment|description|creator|version|created_\w+|simplified|(?:node|edge)_default|stats|generated_by|format_version|target_\w+_version|shared_name|suid|selected|__annotations)$/i;

/** Takes the title and the reference system from a graph's own attributes, and notes the rest. */
export function useGraphAttributes(network: Network, attributes: Map<string, unknown>): void {
  const names = [...attributes.keys()];
  network.title ??= toText(attributes.get(names[findRole(names, "label")])) || undefined;
  const crs = names[findName(names, "crs")];
  const system = attributes.get(crs);
  if (system) network.vertices.crs = idText(isFields(system) && system.init ? system.init : system);
  const others = names.filter((name) => name !== crs && !IDLE.test(name));
  if (others.length > 0)
    network.notes.push(`Attributes of the graph left out: ${listSome(others, MOST_FIELDS)}.`);
}
