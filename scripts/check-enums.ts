// The core's headers define the enums that cross to TypeScript as numbers. This holds each list of
// names on the TypeScript side to its enum, so that a difference stops the build.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DEMAND_KINDS, OPERATIONS } from "../wasm/instance/problem.ts";
import { RULE_KINDS } from "../wasm/instance/rule-kinds.ts";
import { ALGORITHMS } from "../wasm/solver/algorithms.ts";
import { REASONS } from "../wasm/solver/refusal.ts";
import { ROOT } from "./shell.js";
import * as bridge from "../wasm/solver/bridge/enums.ts";

/** For each enum, the file of wasm/ that names its values, and those names. */
const MIRRORS: Record<string, [file: string, names: readonly string[]]> = {
  Algorithm: ["solver/algorithms.ts", ALGORITHMS],
  DemandKind: ["instance/problem.ts", DEMAND_KINDS],
  Engine: ["solver/bridge/enums.ts", bridge.ENGINES],
  Operation: ["instance/problem.ts", OPERATIONS],
  Phase: ["solver/bridge/enums.ts", bridge.PHASES],
  Reason: ["solver/refusal.ts", REASONS],
  RuleKind: ["instance/rule-kinds.ts", RULE_KINDS],
  Standing: ["solver/bridge/enums.ts", bridge.STANDINGS],
  Status: ["solver/bridge/enums.ts", bridge.LP_STATUSES],
  Verdict: ["solver/bridge/enums.ts", bridge.VERDICTS],
};

export function coreHeaders(): string {
  return readdirSync(join(ROOT, "core"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".h"))
    .map((file) => readFileSync(join(ROOT, "core", file), "utf8"))
    .join("\n");
}

/** `lp-rounding` and `lpRounding` are both `kLpRounding`. */
function toEnumerator(name: string): string {
  return `k${name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

export function checkEnums(headers: string): void {
  const code = headers.replace(/\/\/.*/g, "");
  for (const [name, [file, names]] of Object.entries(MIRRORS)) {
    const found = [...code.matchAll(new RegExp(`enum class ${name}\\b[^{;]*\\{([^}]*)\\}`, "g"))];
    if (found.length !== 1) throw new Error(`core/ has ${found.length} enums called ${name}.`);
    const defined = found[0][1].match(/[^\s,]+/g) ?? [];
    const mirrored = names.map(toEnumerator);
    const at = [...defined, undefined].findIndex((value, i) => value !== mirrored[i]);
    if (at < 0) continue;
    throw new Error(
      `Value ${at + 1} of ${name} is ${defined[at] ?? "missing"} in core/, ` +
        `but ${names[at] ?? "missing"} in wasm/${file}.`,
    );
  }
}
