// Holds styles to the floor: style sheets, `css` templates, and what other strings hold of CSS.
// Whatever stands in an `@supports` block may be newer.

import postcss from "postcss";
import { FEATURES, lackedBy } from "./compat.js";

const { css, html } = FEATURES;

/** A browser that ignores these still shows everything, and in the same place. */
const OPTIONAL =
  /^(text-wrap|scrollbar-width|overscroll-behavior|accent-color|break-after|-webkit-.*)$/;

/** @typedef {import("./compat.js").Feature} Feature */
/** @typedef {(name: string, feature?: Feature, alsoWritten?: (prefix: string) => boolean) => void} Check */

/** @type {(text: string, pattern: RegExp) => string[]} */
const found = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** @type {(text: string, check: Check) => void} */
function checkFunctions(text, check) {
  const { color, image, gradient } = css.types;
  for (const name of found(text, /([a-z][a-z-]+)\(/g))
    check(`${name}()`, color[name] ?? image[name] ?? gradient[name] ?? css.types[name]);
}

/**
 * Any other string may hold a formula, whose functions are not those of CSS.
 * @type {(text: string, check: Check) => void}
 */
function checkColours(text, check) {
  for (const name of found(text, /([a-z][a-z-]+)\(/g)) check(`${name}()`, css.types.color[name]);
}

/** @type {(declaration: postcss.Declaration, check: Check) => void} */
function checkDeclaration({ prop, value, parent }, check) {
  if (OPTIONAL.test(prop)) return;
  const property = css.properties[prop];
  /** @param {string} prefix */
  const alsoWritten = (prefix) =>
    parent?.some((other) => other.type === "decl" && other.prop === prefix + prop) ?? false;
  check(prop, property, alsoWritten);
  for (const word of found(value, /([a-z][a-z-]+)/g)) {
    const safety = /^(un)?safe$/.test(word) ? property?.flex_context?.safe_unsafe : undefined;
    check(`${prop}: ${word}`, property?.[word] ?? safety, alsoWritten);
  }
  for (const unit of found(value, /\d([a-z]+)\b/g)) check(unit, css.types.length[unit]);
  checkFunctions(value, check);
}

/** @type {(container: postcss.Container, checkAt: (line: number) => Check) => void} */
function checkBlock(container, checkAt) {
  container.each((node) => {
    const check = checkAt(node.source?.start?.line ?? 1);
    if (node.type === "decl") checkDeclaration(node, check);
    if (node.type === "rule") {
      if (container.type === "rule") check("Nesting", css.selectors.nesting);
      for (const name of found(node.selector, /:([a-z][a-z-]+)/g))
        check(`:${name}`, css.selectors[name]);
      checkBlock(node, checkAt);
    }
    if (node.type === "atrule" && node.name !== "supports") {
      const atRule = css["at-rules"][node.name];
      check(`@${node.name}`, atRule);
      for (const name of found(node.params, /\(([a-z-]+)/g)) check(name, atRule?.[name]);
      checkBlock(node, checkAt);
    }
  });
}

/** @type {import("eslint").Rule.RuleModule} */
export const floorStyles = {
  create(context) {
    /** @type {(line: number) => Check} */
    const checkAt = (line) => (name, feature, alsoWritten) => {
      const lacking = lackedBy(feature, alsoWritten);
      const message = `${name} is missing from ${lacking}.`;
      if (lacking) context.report({ loc: { line, column: 0 }, message });
    };
    return {
      Program() {
        if (context.filename.endsWith(".css"))
          checkBlock(postcss.parse(context.sourceCode.text), checkAt);
      },
      Literal({ value, loc }) {
        if (typeof value === "string") checkColours(value, checkAt(loc?.start.line ?? 1));
      },
      TemplateLiteral({ parent, quasis, loc }) {
        const first = loc?.start.line ?? 1;
        const tag =
          parent.type === "TaggedTemplateExpression" && context.sourceCode.getText(parent.tag);
        const text = quasis.map(({ value }) => value.raw).join("/**/");
        if (tag === "css")
          return checkBlock(postcss.parse(text), (line) => checkAt(first + line - 1));
        if (tag !== "html") return checkColours(text, checkAt(first));
        for (const element of found(text, /(<[a-z][^>]*)/g)) {
          for (const name of found(element.replace(/"[^"]*"/g, ""), /\s\??([a-z]+)/g))
            if (name !== "spellcheck" && name !== "autocapitalize")
              checkAt(first)(`The attribute ${name}`, html.global_attributes[name]);
        }
      },
    };
  },
};

/** Lets ESLint take a style sheet, which the rule reads from the text. */
export const styleSheetParser = {
  /** @param {string} text */
  parse(text) {
    const start = { line: 1, column: 0 };
    const place = { range: [0, text.length], loc: { start, end: start } };
    return { type: "Program", body: [], tokens: [], comments: [], ...place };
  },
};
