/* npm run fuzz:readers -- [RUNS FOR EACH READER] [SEED] [READER...] */
import { fuzz, TARGETS } from "./readers.ts";

const [runs = "20000", seed = String(Date.now() % 1e9), ...chosen] = process.argv.slice(2);
console.log(`${runs} inputs for each reader, seed ${seed}`);

for (const name of chosen.length > 0 ? chosen : Object.keys(TARGETS)) {
  try {
    console.log(name.padEnd(14), await fuzz(name, Number(runs), Number(seed)));
  } catch (find) {
    console.error(find);
    process.exitCode = 1;
  }
}
