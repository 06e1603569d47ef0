// Refuses an import that leads back to its own file. Unlike import-x/no-cycle, it follows imports
// of types too.

import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** @type {(file: string, text: string) => { target: string, at: number }[]} */
const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName), at: pos }));

/** @type {Map<string, { text: string, targets: string[] }>} */
const known = new Map();

/** An editor keeps the linter running, so a file that has changed is scanned again. */
function targetsOf(/** @type {string} */ file) {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (known.get(file)?.text !== text)
    known.set(file, { text, targets: importsIn(file, text).map(({ target }) => target) });
  return known.get(file)?.targets ?? [];
}

/** @type {import("eslint").Rule.RuleModule} */
export const noCircle = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      /** @type {(file: string) => string[] | undefined} */
      const wayBack = (file) => {
        if (file === filename) return [file];
        if (seen.has(file)) return undefined;
        seen.add(file);
        const rest = targetsOf(file).map(wayBack).find(Boolean);
        return rest && [file, ...rest];
      };
      for (const { target, at } of importsIn(filename, sourceCode.text)) {
        const way = wayBack(target)?.map((file) => relative(cwd, file));
        const loc = sourceCode.getLocFromIndex(at);
        if (way) context.report({ loc, message: `A circle of imports: ${way.join(" → ")}.` });
      }
    },
  }),
};
