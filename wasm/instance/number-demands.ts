import { defaultDemandId } from "./demand-ids.ts";
import { isAmount, isFields, Item, type Path } from "./item.ts";
import { checkLimit } from "./limits.ts";
import { DEMAND_KINDS, type DemandTable } from "./problem.ts";
import type { Amounts, BalanceDemand, Demand } from "./types.ts";
import type { VertexTable } from "./vertex-table.ts";
import { userFields } from "./user-fields.ts";
import { show } from "./wording.ts";

export interface NumberedDemands {
  demands: Demand[];
  indexById: Map<string, number>;
  table: DemandTable;
}

const FIELDS = ["id", ...DEMAND_KINDS, "modulo", "penalty", "required", "data"];

const REACH = DEMAND_KINDS.indexOf("reach");

type Prize = { id: string; reach: string; penalty: number };

/** Most demands of a large instance are such, and need no copy. */
function isCleanPrize(value: unknown): value is Prize {
  if (!isFields(value)) return false;
  for (const field in value) {
    if (field !== "id" && field !== "reach" && field !== "penalty") return false;
  }
  return typeof value.id === "string" && typeof value.reach === "string" && isAmount(value.penalty);
}

export function numberDemands(given: unknown[], vertexTable: VertexTable): NumberedDemands {
  const count = given.length;
  checkLimit("demands", count, { path: ["demands"] });
  checkLimit("members", given.reduce(addConnected, 0), { path: ["demands"] });
  const indexById = indexGivenIds(given);
  const demands: Demand[] = [];
  const kinds = new Uint8Array(count);
  const starts = new Uint32Array(count + 1);
  const moduli = new Float64Array(count);
  const penalties = new Float64Array(count);
  const vertices: number[] = [];
  const charges: number[] = [];

  const addMember = (item: Item, within: Path, id: string, charge: number): void => {
    checkLimit("members", vertices.length + 1);
    vertices.push(knownVertex(item, within, id, vertexTable));
    charges.push(charge);
  };

  for (let d = 0; d < count; d++) {
    const prize = given[d];
    const vertex = isCleanPrize(prize) ? vertexTable.indexOf(prize.reach) : -1;
    if (vertex >= 0) {
      kinds[d] = REACH;
      starts[d + 1] = vertices.push(vertex);
      charges.push(0);
      penalties[d] = (prize as Prize).penalty;
      demands.push(prize as Prize);
      continue;
    }
    const item = demandItem(given[d], d);
    const id = item.has("id") ? item.id("id") : defaultDemandId(d, indexById);
    if (!item.has("id")) indexById.set(id, d);
    const demand = normaliseDemand(item, id);
    if ("connect" in demand) {
      kinds[d] = DEMAND_KINDS.indexOf("connect");
      demand.connect.forEach((vertex, index) => addMember(item, ["connect", index], vertex, 0));
    } else if ("reach" in demand) {
      kinds[d] = REACH;
      addMember(item, ["reach"], demand.reach, 0);
    } else {
      kinds[d] = DEMAND_KINDS.indexOf("balance");
      moduli[d] = demand.modulo ?? 0;
      for (const [vertex, charge] of Object.entries(demand.balance)) {
        addMember(item, ["balance", vertex], vertex, charge);
      }
    }
    starts[d + 1] = vertices.length;
    penalties[d] = demand.required ? Infinity : (demand.penalty ?? 0);
    demands.push(demand);
  }
  checkLimit("members", vertices.length);
  const members = { vertices: new Uint32Array(vertices), charges: new Float64Array(charges) };
  return { demands, indexById, table: { kinds, starts, moduli, penalties, ...members } };
}

function addConnected(count: number, demand: unknown): number {
  return count + (isFields(demand) && Array.isArray(demand.connect) ? demand.connect.length : 0);
}

export function knownVertex(item: Item, within: Path, id: string, table: VertexTable): number {
  const index = table.indexOf(id);
  return index >= 0 ? index : item.fail(within, `there is no vertex ${show(id)}.`);
}

function demandItem(value: unknown, index: number): Item {
  return new Item(value, ["demands", index], () =>
    isFields(value) && value.id !== undefined ? `Demand ${show(value.id)}` : `Demand ${index + 1}`,
  );
}

function indexGivenIds(given: unknown[]): Map<string, number> {
  const indexById = new Map<string, number>();
  for (let d = 0; d < given.length; d++) {
    const demand = given[d];
    if (!isFields(demand) || demand.id === undefined) continue;
    const known = indexById.size;
    indexById.set(typeof demand.id === "string" ? demand.id : demandItem(demand, d).id("id"), d);
    if (indexById.size === known)
      demandItem(demand, d).fail(["id"], "another demand has the same name.");
  }
  return indexById;
}

function normaliseDemand(item: Item, id: string): Demand {
  item.allowOnly(FIELDS);
  if (DEMAND_KINDS.filter((kind) => item.has(kind)).length !== 1) {
    item.fail([], `it needs exactly one of "connect", "reach" and "balance".`);
  }
  if (item.has("modulo") && !item.has("balance")) {
    item.fail(["modulo"], `only a balance demand can have "modulo".`);
  }
  let demand: Demand;
  if (item.has("reach")) demand = { id, reach: item.id("reach") };
  else if (item.has("balance")) demand = normaliseBalance(item, id);
  else if (item.list("connect").length > 0) demand = { id, connect: item.ids("connect") };
  else item.fail(["connect"], "it names no vertex to connect.");
  if (item.has("penalty")) demand.penalty = item.amount("penalty");
  if (item.has("required")) demand.required = item.flag("required");
  return item.has("data") ? { ...demand, ...userFields(item, ["data"]) } : demand;
}

function normaliseBalance(item: Item, id: string): BalanceDemand {
  let sum = 0;
  let magnitude = 0;
  for (const vertex of item.keys("balance")) {
    const charge = item.integer("balance", vertex);
    sum += charge;
    magnitude += Math.abs(charge);
  }
  if (!Number.isSafeInteger(magnitude)) {
    item.fail(
      ["balance"],
      "its charges are too large to add exactly. Keep their total below 2^53.",
    );
  }
  const demand: BalanceDemand = { id, balance: item.fields.balance as Amounts };
  if (item.has("modulo")) demand.modulo = item.positiveInteger("modulo");
  if ((demand.modulo ? sum % demand.modulo : sum) !== 0) {
    const goal = demand.modulo ? `a multiple of ${demand.modulo}` : "0";
    item.fail(["balance"], `its charges must add up to ${goal}, but they add up to ${sum}.`);
  }
  return demand;
}
