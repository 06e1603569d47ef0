import { type Instance, PrizeForestError } from "../../../wasm/instance/index.ts";

/** Of edges, and of vertices. It keeps a list of options usable, and a saved attempt short. */
const MOST = 200;

export function checkExerciseSize({ vertices = [], edges }: Instance): void {
  const ids = new Set(vertices.map(({ id }) => id));
  if (edges.length === 0) throw new PrizeForestError("invalid", "An exercise needs some edges.");
  if (edges.length <= MOST) for (const { source, target } of edges) ids.add(source).add(target);
  const [count, what] = edges.length > MOST ? [edges.length, "edges"] : [ids.size, "vertices"];
  if (count <= MOST) return;
  const message = `An exercise can have at most ${MOST} ${what}, and this instance has ${count}.`;
  throw new PrizeForestError("too-large", message);
}
