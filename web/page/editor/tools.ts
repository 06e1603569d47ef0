import { graphOf, type Instance, isBare } from "../../../wasm/instance/index.ts";

/** In the order of the toolbar. Each has an icon of the same name. */
export const TOOLS = {
  move: { label: "Move", keys: ["V"] },
  draw: { label: "Draw", keys: ["D"] },
  demand: { label: "Demand", keys: ["C"] },
  prize: { label: "Reach", keys: ["P"] },
  select: { label: "Select", keys: ["S"] },
} as const;

export type Tool = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as Tool[];

/** How the user's device says "click". */
export type Verb = "Click" | "Tap" | "Press Enter on";

/** One line on what to do next. `from` is the vertex that an edge or a demand is waiting on. */
export function hintFor(tool: Tool, instance: Instance, verb: Verb, from?: string): string {
  const vertices = graphOf(instance).ids.length;
  const unasked = isBare(instance);
  if (vertices === 0) return "";
  if (from !== undefined) {
    return `${verb} the vertex to ${tool === "draw" ? "join to" : "connect with"} ${from}.`;
  }
  const pair = verb === "Press Enter on" ? `${verb} two vertices` : "Drag between two vertices";
  switch (tool) {
    case "move":
      return verb === "Press Enter on"
        ? "Arrows or N move the cursor. Enter edits. Press ? for all the keys."
        : `Drag a vertex, or ${verb.toLowerCase()} anything to edit it and see why.`;
    case "draw":
      if (vertices === 1)
        return verb === "Press Enter on"
          ? "Move with the arrows, and press Enter for another vertex. ? lists the keys."
          : `${verb} an empty spot for another vertex.`;
      if (instance.edges.length > 1 && unasked)
        return "Next, use the third tool, Demand, to say what should be connected.";
      return `${pair} to join them. ${verb} an empty spot to add one.`;
    case "demand":
      return `${pair} that should be connected.`;
    case "prize":
      return `${verb} a vertex that should be joined to the root.`;
    case "select":
      if (verb === "Tap") return "Tap several items to edit them or make a rule.";
      return verb === "Press Enter on"
        ? `${verb} each item, then Tab to the card.`
        : `${verb} several items, or drag a box, to make a rule or set one amount.`;
  }
}
