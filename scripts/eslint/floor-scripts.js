// Holds built-ins and web APIs to the floor. It goes by types, so it knows `list.toSorted()` too.

import ts from "typescript";
import { FEATURES, lackedBy } from "./compat.js";

const { api, javascript, webassembly } = FEATURES;

/** @param {string} name of an interface or a global, as TypeScript has it */
function featureOf(name) {
  const plain = name
    .replace(/^Readonly|Constructor$/, "")
    .replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, "TypedArray")
    .replace(/^\w*Iterator(Object)?$/, "Iterator");
  // Safari has these wherever there is a touch screen, which the data counts as another browser.
  if (plain.startsWith("Touch")) return undefined;
  return plain === "WebAssembly" ? webassembly.api : (javascript.builtins[plain] ?? api[plain]);
}

/**
 * The data lists a mixin's members under each interface that has them.
 * @param {ts.Type} type
 * @returns {string[]}
 */
function namesOf(type) {
  const related = type.isUnionOrIntersection() ? type.types : (type.getBaseTypes() ?? []);
  return [type.getSymbol()?.name ?? "", ...related.flatMap(namesOf)];
}

/** @type {import("eslint").Rule.RuleModule} */
export const floorScripts = {
  create(context) {
    /** @type {unknown} */
    const services = context.sourceCode.parserServices;
    const { program } = /** @type {{ program: ts.Program }} */ (services);
    const checker = program.getTypeChecker();

    /** @param {ts.Identifier} node */
    function check(node) {
      const { parent, text } = node;
      const declared = checker
        .getSymbolAtLocation(node)
        ?.declarations?.find((place) => program.isSourceFileDefaultLibrary(place.getSourceFile()));
      if (!declared) return;
      let features = [featureOf(text), api.Window[text]];
      if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
        const owners = namesOf(checker.getTypeAtLocation(parent.expression));
        if (ts.isInterfaceDeclaration(declared.parent)) owners.push(declared.parent.name.text);
        if (ts.isIdentifier(parent.expression)) owners.push(parent.expression.text);
        features = owners.map(featureOf).map((owner) => owner?.[text] ?? owner?.[`${text}_static`]);
      }
      const lacking = lackedBy(features.find(Boolean));
      const loc = context.sourceCode.getLocFromIndex(node.getStart());
      if (lacking) context.report({ loc, message: `${text} is missing from ${lacking}.` });
    }

    /** @param {ts.Node} node */
    function visit(node) {
      if (ts.isIdentifier(node)) check(node);
      else if (!ts.isTypeNode(node)) ts.forEachChild(node, visit);
    }

    return { Program: () => program.getSourceFile(context.filename)?.forEachChild(visit) };
  },
};
