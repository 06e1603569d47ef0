// npm run bench. docs/performance.md explains the options.

import { copyFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { cmakeBuild } from "../../../scripts/cmake.ts";
import type { Algorithm, SolveOptions } from "../../../wasm/solver/types.ts";
import { Bench } from "./bench.ts";
import { benchFamilies } from "./suite-families.ts";
import { benchFiles } from "./suite-files.ts";
import { benchFirstCall } from "./suite-first-call.ts";
import { benchForests, benchProofs } from "./suite-forests.ts";
import { benchPlans } from "./suite-plans.ts";
import { benchShapes } from "./suite-shapes.ts";
import { benchTargets } from "./suite-targets.ts";

const { values, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    families: { type: "boolean" },
    sizes: { type: "string", default: "1e3,1e4,1e5,1e6" },
    forests: { type: "boolean" },
    shapes: { type: "boolean" },
    plans: { type: "boolean" },
    proofs: { type: "boolean" },
    seed: { type: "string", default: "1" },
    "first-call": { type: "boolean" },
    baseline: { type: "string" },
    peer: { type: "string" },
    algorithm: { type: "string", default: "best" },
    effort: { type: "string", default: "1" },
    "time-limit": { type: "string", default: "Infinity" },
  },
});

async function buildDrivers(): Promise<{ native: string[]; wasm: string[] }> {
  const native = await cmakeBuild("native", "driver");
  const wasm = await cmakeBuild("wasm", "driver");
  const script = join(wasm, "driver.cjs");
  copyFileSync(join(wasm, "driver.js"), script);
  return { native: [join(native, "driver")], wasm: [process.execPath, script] };
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
const seed = Number(values.seed);
if (values.shapes) {
  await benchShapes(seed);
} else if (values.plans) {
  await benchPlans(seed);
} else if (values.proofs) {
  await benchProofs(seed);
} else if (values.forests) {
  await benchForests(paths, values.baseline);
} else if (paths.length > 0) {
  const options: SolveOptions = {
    algorithm: values.algorithm as Algorithm,
    effort: values.effort === "unlimited" ? "unlimited" : Number(values.effort),
    timeLimit: Number(values["time-limit"]),
  };
  for (const folder of paths)
    if (!(await benchFiles(folder, options, values.peer))) process.exitCode = 1;
} else {
  const drivers = values["first-call"] ? { native: [], wasm: [] } : await buildDrivers();
  const bench = new Bench(drivers, values.peer);
  try {
    if (values["first-call"]) benchFirstCall(bench, values.baseline);
    else if (values.families) benchFamilies(bench, values.sizes.split(",").map(Number));
    else {
      await benchShapes(seed);
      await benchForests([], values.baseline);
      await benchTargets(bench);
    }
  } finally {
    bench.close();
  }
}
