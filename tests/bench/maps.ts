/* npm run bench:maps
   How long it takes to read streets and buildings and join them, beside the solve, at two sizes. */
import { execFileSync } from "node:child_process";
import { village } from "../support/village.ts";
import { loadLibrary, timed } from "./solver/timing.ts";

/** A first call of the built library, at default settings. */
async function measure(houseCount: number) {
  const { parse, solve } = await loadLibrary();
  const { streets, houses, sources } = village(houseCount);
  const others = [{ data: houses }, { data: sources, as: "roots" as const }];
  const [joining, { instance }] = await timed(() =>
    parse(streets, { with: others, cost: "60*length" }),
  );
  const [solving, { cost, lowerBound }] = await timed(() => solve(instance));
  return { edges: instance.edges.length, joining, solving, gap: cost / lowerBound - 1 };
}

if (process.argv[2]) console.log(JSON.stringify(await measure(Number(process.argv[2]))));
else {
  const [small, large] = [10_000, 100_000].map((count) => {
    const call = [...process.execArgv, process.argv[1], String(count)];
    const found = JSON.parse(execFileSync(process.execPath, call, { encoding: "utf8" }));
    const { edges, joining, solving, gap } = found;
    console.log(
      `${count} buildings, ${edges} edges: read and joined in ${joining.toFixed(2)} s, solved in ${solving.toFixed(2)} s to within ${(100 * gap).toFixed(2)}%`,
    );
    return found;
  });
  console.log(
    `Reading and joining take ${(large.joining / large.solving).toFixed(2)} of the solve's time.`,
  );
  console.log(
    `Ten times the buildings take ${(large.joining / small.joining).toFixed(1)} times as long to join.`,
  );
}
