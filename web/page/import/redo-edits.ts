// Carries the user's edits over to another reading of the same files.
import { graphOf, type Instance, rootedAt, type Vertex } from "../../../wasm/instance/index.ts";
import { ITEM_KINDS, type Items, items, NO_ITEMS } from "../../figure/items.ts";
import { withFields } from "../document/edits/checks.ts";
import { mapVertices, renameDemands, unchanged } from "../document/edits/references.ts";
import { heldPenalty, withPenalties } from "../document/edits/weights.ts";
import { countOf, follow, type Mapping } from "../document/mapping.ts";
import { matchItems } from "../document/match.ts";

/** As the files were read, as the user has edited that, and as they are read now. */
type Versions = [read: Instance, edited: Instance, fresh: Instance];

const idsOf = (instance: Instance, kind: "vertices" | "demands"): string[] =>
  kind === "vertices" ? graphOf(instance).ids : instance.demands.map(({ id }) => id);

/** Gives each vertex or demand one name in all versions: the user's, or else the new reading's. */
function withCommonNames(
  versions: Versions,
  mappings: Items[],
  kind: "vertices" | "demands",
): Versions {
  const ids = versions.map((version) => idsOf(version, kind));
  const names = ids.map(() => new Map<string, string>());
  const taken = new Set<string>();
  const give = (wanted: string, olds: (string | undefined)[]): void => {
    while (taken.has(wanted)) wanted += "′";
    taken.add(wanted);
    olds.forEach((old, side) => old !== undefined && names[side].set(old, wanted));
  };
  ids[0].forEach((id, i) => {
    const [own, fresh] = [1, 2].map(
      (side) => ids[side][mappings[side][kind][i]] as string | undefined,
    );
    give(own !== undefined && own !== id ? own : (fresh ?? id), [id, own, fresh]);
  });
  for (const side of [1, 2]) {
    for (const id of ids[side])
      if (!names[side].has(id))
        give(
          id,
          [0, 1, 2].map((other) => (other === side ? id : undefined)),
        );
  }
  return versions.map((version, side) => {
    const rename = (id: string): string => names[side].get(id) ?? id;
    return (kind === "vertices" ? mapVertices : renameDemands)(unchanged(version), rename).instance;
  }) as Versions;
}

/** The fresh item, with the fields that the user has changed. */
function merged<Item extends object>(read: Item, edited: Item, fresh: Item): Item {
  if (read === edited) return fresh;
  const fields = Object.keys({ ...read, ...edited }) as (keyof Item)[];
  const changed = fields.filter(
    (field) => JSON.stringify(read[field]) !== JSON.stringify(edited[field]),
  );
  return withFields(
    fresh,
    Object.fromEntries(changed.map((field) => [field, edited[field]])) as Partial<Item>,
  );
}

/** The fresh items less those that the user has deleted, and then those that the user has added. */
function mergedList<Item extends object>(
  lists: Item[][],
  toEdited: readonly number[],
  toFresh: readonly number[],
): Item[] {
  const [read, edited, fresh] = lists;
  const items: (Item | undefined)[] = [...fresh];
  toFresh.forEach((number, old) => {
    const own = edited[toEdited[old]] as Item | undefined;
    if (number >= 0) items[number] = own && merged(read[old], own, fresh[number]);
  });
  const wasRead = new Set(toEdited);
  return [
    ...items.filter((item) => item !== undefined),
    ...edited.filter((_, i) => !wasRead.has(i)),
  ];
}

const listedVertices = (instance: Instance): Vertex[] =>
  graphOf(instance).ids.map((id, v) => instance.vertices?.[v] ?? { id });

/** `edits` leads from `read` to `edited`. Throws if they leave no valid instance of `fresh`. */
export function redoEdits(
  read: Instance,
  edited: Instance,
  edits: Mapping,
  fresh: Instance,
): Instance {
  const toEdited = items();
  for (const kind of ITEM_KINDS) {
    const numbers = Array.from({ length: countOf(read, kind) }, (_, i) =>
      follow(edits, kind, i, edited),
    );
    Object.assign(toEdited, { [kind]: numbers });
  }
  const toFresh = matchItems(read, fresh);
  const mappings = [NO_ITEMS, toEdited, toFresh];
  const versions = withCommonNames(
    withCommonNames([read, edited, fresh], mappings, "vertices"),
    mappings,
    "demands",
  );
  const [was, own, now] = versions;

  const vertices = versions.map(listedVertices);
  // Drawing fixes the places that a layout gave, and those must not hide the places in a file.
  if (
    now.vertices?.some(({ x }) => x !== undefined) &&
    !was.vertices?.some(({ x }) => x !== undefined)
  )
    toEdited.vertices.forEach(
      (v, old) => v >= 0 && (vertices[0][old] = { ...vertices[1][v], ...vertices[0][old] }),
    );
  const [a, b, c] = versions.map((version) =>
    withFields(version, { vertices: undefined, edges: [], demands: [], rules: undefined }),
  );
  const lists = ITEM_KINDS.map((kind) => {
    const all: object[][] =
      kind === "vertices" ? vertices : versions.map((version) => version[kind] ?? []);
    return [kind, mergedList(all, toEdited[kind], toFresh[kind])] as const;
  });
  let instance = { ...merged(a, b, c), ...Object.fromEntries(lists) };
  // One side may have chosen a root, and the other several.
  if (instance.roots && instance.root !== undefined)
    instance = withFields(instance, rootedAt([...new Set([...instance.roots, instance.root])]));

  // A penalty that has only moved into a cap is still the file's.
  const repriced = new Map<string, number>();
  was.demands.forEach(({ id, penalty }, d) => {
    const [mine, theirs] = [own.demands[toEdited.demands[d]], now.demands[toFresh.demands[d]]];
    if (mine && theirs && penalty && heldPenalty(own, mine) === penalty)
      repriced.set(id, theirs.penalty ?? 0);
  });
  instance = withPenalties(instance, repriced);
  const standing = new Set(instance.vertices?.map(({ id }) => id));
  return mapVertices(unchanged(instance), (id) => (standing.has(id) ? id : undefined)).instance;
}
