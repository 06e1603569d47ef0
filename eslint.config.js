import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Imports run one way: the files of a layer may not import from the folders named. */
const layer = (files, folders) => ({
  files,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: folders.map((folder) => ({
          regex: `(^|/)${folder}/`,
          message: "This layer must not know that one. See docs/architecture.md.",
        })),
      },
    ],
  },
});

export default defineConfig(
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
    },
  },
  // These run before any package is installed. Their types are in JSDoc, which tsc checks.
  {
    files: ["scripts/*.js"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  layer(["wasm/src/*.ts"], ["cli", "web"]),
  layer(["wasm/src/instance/**"], ["formats", "solver", "cli", "web"]),
  layer(["wasm/src/formats/**"], ["cli", "web"]),
  layer(["wasm/src/solver/**"], ["formats", "cli", "web"]),
  // The command draws with the page's picture, which needs no DOM, and with nothing else of it.
  layer(["wasm/src/cli/**"], ["shells", "examples", "views/(?!picture)[^/]+"]),
  layer(["web/state/**", "web/examples/**"], ["cli", "views", "shells"]),
  layer(["web/views/**"], ["cli", "shells"]),
);
