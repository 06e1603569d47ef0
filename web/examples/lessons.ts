// Worst cases. Every amount is nudged a little past the one before, so that no two events tie.
import type { Edge, Vertex } from "../../wasm/instance/index.ts";
import { example } from "./example.ts";

const RIM = Array.from({ length: 12 }, (_, i) => `m${i + 1}`);

/** Clockwise, from `firstTurn` of a full turn past the top. */
export function ring(ids: string[], radius: number, firstTurn: number): Vertex[] {
  const round = (value: number): number => Math.round(100 * value) / 100 + 0;
  return ids.map((id, i) => {
    const angle = 2 * Math.PI * (firstTurn + i / ids.length);
    return { id, x: round(radius * Math.sin(angle)), y: round(-radius * Math.cos(angle)) };
  });
}

function chain(ids: string[]): Edge[] {
  return ids.slice(1).map((target, i) => ({ source: ids[i], target, cost: (2000 + i) / 1000 }));
}

const nudged = (amount: number, i: number): number => amount + i / 997;

const DETOUR = ["s", ...RIM, "t"];

export const ONE_ROUND = example(
  "one-round-is-not-enough",
  "Hopeless demands lure round 1 the long way, for 40.5. Round 2 cuts across, for 16.6.",
  {
    version: 1,
    title: "One round is not enough",
    vertices: [...ring(DETOUR, 4.5, 1 / 28), { id: "far", x: 0, y: 0 }],
    edges: [
      ...chain(DETOUR),
      { source: "s", target: "t", cost: 2.1 },
      { source: "far", target: "s", cost: 100 },
    ],
    demands: [
      { id: "d1", connect: ["s", "t"], required: true },
      ...RIM.map((id, i) => ({ id: `d${i + 2}`, connect: [id, "far"], penalty: nudged(1.2, i) })),
    ],
  },
);

export const TWO_IS_TIGHT = example(
  "two-is-tight",
  "The moats meet just short of the hub and build the rim, for 22.1. The spokes cost 12.7.",
  {
    version: 1,
    title: "The factor 2 is tight",
    vertices: [...ring(RIM, 4, 1 / 24), { id: "hub", x: 0, y: 0 }],
    edges: [
      ...chain([...RIM, "m1"]),
      ...RIM.map((target, i) => ({ source: "hub", target, cost: nudged(1.05, i) })),
    ],
    demands: [{ id: "d1", connect: RIM, required: true }],
  },
);
