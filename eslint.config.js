import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";
import imports from "./scripts/import-rules.js";

/** Each top-level folder, and the others that it may import. Tests may import anything. */
const mayImport = {
  formats: [],
  gateway: ["formats"],
  tasks: ["formats"],
  cli: ["formats", "gateway", "tasks"],
  web: ["formats/documents", "formats/markdown", "formats/languages/shared"],
  bench: ["formats", "gateway", "tasks", "cli"],
  scripts: ["formats", "gateway", "tasks", "cli", "web", "test"],
};

export default defineConfig(
  globalIgnores(["data", "dist", "web/dist", "**/*.generated.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: { eqeqeq: ["error", "smart"] },
  },
  {
    files: [`{${Object.keys(mayImport)}}/**/*.{js,ts,tsx}`],
    plugins: { imports },
    rules: {
      "imports/direction": ["error", import.meta.dirname, mayImport],
      "imports/no-cycle": "error",
    },
  },
  {
    files: ["{cli,formats,gateway,tasks,scripts}/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["web/src/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
);
