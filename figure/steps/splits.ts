import type { Demand, Instance } from "../../wasm/src/entries/instance.ts";
import { graphOf } from "../graph.ts";
import { type Family, holds } from "./family.ts";

function splits(
  demand: Demand,
  root: string | undefined,
  inside: (id: string) => boolean,
): boolean {
  if ("connect" in demand) return demand.connect.some(inside) && !demand.connect.every(inside);
  if ("reach" in demand) return root !== undefined && inside(demand.reach) !== inside(root);
  let charge = 0;
  for (const [id, value] of Object.entries(demand.balance)) if (inside(id)) charge += value;
  return (demand.modulo ? charge % demand.modulo : charge) !== 0;
}

/** The demands that stay unmet if no edge leaves the moat. */
export function splitBy(
  instance: Instance,
  root: string | undefined,
  family: Family,
  moat: number,
): number[] {
  const { numbers } = graphOf(instance);
  const inside = (id: string): boolean => holds(family, moat, numbers.get(id) ?? 0);
  return [...instance.demands.keys()].filter((d) => splits(instance.demands[d], root, inside));
}
