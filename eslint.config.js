import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { floorScripts } from "./scripts/eslint/floor-scripts.js";
import { floorStyles, styleSheetParser } from "./scripts/eslint/floor-styles.js";
import { noCircle } from "./scripts/eslint/no-circle.js";

/** Each layer may import only from those before it. docs/architecture.md describes them. */
const LAYERS = [
  ...["instance", "solver"].map((name) => `wasm/${name}`),
  ...["formats", "figure", "examples", "course", "library", "command", "page"].map(
    (name) => `web/${name}`,
  ),
];
const PAST_AN_INDEX = "wasm\\x2f\\w+\\x2f(?!index\\.ts$)";
const THE_DOM = "^(lit|d3-selection)";

function layer(folder, place) {
  const later = LAYERS.slice(place + 1).map(
    (other) => `\\.\\.\\x2f(web\\x2f)?${other.split("/")[1]}\\x2f`,
  );
  const patterns = [
    ...later,
    ...(folder.startsWith("web") ? [PAST_AN_INDEX] : []),
    ...(folder === "web/page" ? ["\\.\\.\\x2fcommand\\x2f"] : [THE_DOM]),
  ];
  const restrictions = patterns.map((pattern) => ({
    selector: `Literal.source[value=/${pattern}/]`,
    message: "This layer must not know that file. See docs/architecture.md.",
  }));
  return { files: [`${folder}/**`], rules: { "no-restricted-syntax": ["error", ...restrictions] } };
}

const rules = { "floor-scripts": floorScripts, "floor-styles": floorStyles, "no-circle": noCircle };

export default defineConfig(
  { plugins: { own: { rules } } },
  { ignores: ["build", "dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["{wasm,web}/**/*.ts", "scripts/**/*.{ts,js}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-undef": "off",
      "own/no-circle": "error",
    },
  },
  // Node runs these as they are. Their types are in JSDoc, which tsc checks.
  {
    files: ["scripts/**/*.js"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  {
    files: ["{wasm,web}/**/*.ts"],
    ignores: ["web/command/**"],
    rules: { "own/floor-scripts": "error" },
  },
  {
    files: ["web/**/*.{ts,css}"],
    rules: { "own/floor-styles": "error" },
  },
  { files: ["web/**/*.css"], languageOptions: { parser: styleSheetParser } },
  LAYERS.map(layer),
);
