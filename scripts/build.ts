// Builds the parts named on the command line, or else all of them.

import { buildLibrary } from "./build-library.ts";
import { buildSite } from "./build-site.ts";
import { buildSolver } from "./build-solver.ts";
import { checkEnums, coreHeaders } from "./check-enums.ts";

const PARTS = { solver: buildSolver, library: buildLibrary, site: buildSite };

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in PARTS));
if (unknown)
  throw new Error(`There is no part "${unknown}", only ${Object.keys(PARTS).join(", ")}.`);

checkEnums(coreHeaders());
for (const [name, buildPart] of Object.entries(PARTS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(`Building the ${name}.`);
  await buildPart();
}
