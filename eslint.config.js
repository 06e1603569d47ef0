import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { floorScripts } from "./scripts/eslint/floor-scripts.js";
import { floorStyles, styleSheetParser } from "./scripts/eslint/floor-styles.js";
import { noCircle } from "./scripts/eslint/no-circle.js";

/** The page and the figure know the library by these files of wasm/src/entries/ alone. */
const ENTRIES = ["embedding", "files", "instance", "links", "settings", "solver", "text"];
const PAST_THE_ENTRIES = `wasm.(?!src.entries.(${ENTRIES.join("|")})\\.ts$)`;

/** Imports run one way: a layer's files may not import from the folders named, not even lazily. */
const layer = (files, folders, ...patterns) => ({
  files,
  rules: {
    "no-restricted-syntax": [
      "error",
      ...[...folders.map((folder) => `(^|\\x2f)${folder}\\x2f`), ...patterns].map((pattern) => ({
        selector: `Literal.source[value=/${pattern}/]`,
        message: "This layer must not know that file. See docs/architecture.md.",
      })),
    ],
  },
});

const rules = { "floor-scripts": floorScripts, "floor-styles": floorStyles, "no-circle": noCircle };

export default defineConfig(
  { plugins: { own: { rules } } },
  { ignores: ["build", "dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["wasm/src/**/*.ts", "{figure,web}/**/*.ts", "scripts/**/*.{ts,js}"],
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
    files: ["{figure,wasm/src,web}/**/*.ts"],
    ignores: ["wasm/src/cli/**"],
    rules: { "own/floor-scripts": "error" },
  },
  {
    files: ["{figure,web}/**/*.{ts,css}", "wasm/src/formats/embed/*.ts"],
    rules: { "own/floor-styles": "error" },
  },
  { files: ["web/**/*.css"], languageOptions: { parser: styleSheetParser } },
  layer(["wasm/src/**"], ["cli", "figure", "web"]),
  layer(["wasm/src/instance/**"], ["formats", "solver", "entries", "cli", "figure", "web"]),
  layer(["wasm/src/solver/**"], ["formats", "entries", "cli", "figure", "web"]),
  layer(["wasm/src/formats/**"], ["entries", "cli", "figure", "web"]),
  layer(["wasm/src/cli/**"], ["web"]),
  layer(["figure/**"], ["web"], PAST_THE_ENTRIES, "^(lit|d3-selection)"),
  layer(["web/**"], [], PAST_THE_ENTRIES),
  layer(["web/state/**", "web/examples/**"], ["views", "shells"], PAST_THE_ENTRIES),
  layer(["web/views/**"], ["shells"], PAST_THE_ENTRIES),
);
