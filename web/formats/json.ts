import type { Instance } from "../../wasm/instance/index.ts";

/** One item to a line, so that files stay short and differences stay readable. */
export function writeJson(instance: Instance, start?: readonly number[]): string {
  const fields = Object.entries(instance)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => {
      if (!Array.isArray(value) || value.length === 0) {
        return `  "${field}": ${JSON.stringify(value)}`;
      }
      return `  "${field}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`;
    });
  if (start) fields.push(`  "start": ${JSON.stringify(start)}`);
  return `{\n${fields.join(",\n")}\n}\n`;
}
