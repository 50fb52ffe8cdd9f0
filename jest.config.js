// Jest loads libraries before any module of ours runs, so PostGraphile would take its noisy test mode.
import "./gateway/environment.ts";
import { availableParallelism } from "node:os";

/** The tests that start whole servers, migrate from nothing, read whole files or try random cases, and so take longest. */
export const systemFolders = [
  "cli",
  "drills",
  "extensions",
  "fuzz",
  "import",
  "properties",
  "upgrade",
];

export default {
  roots: ["<rootDir>/test"],
  testMatch: ["<rootDir>/test/**/*.test.ts", "<rootDir>/test/sql/**/*.sql"],
  testPathIgnorePatterns: [
    "<rootDir>/test/sql/support/",
    `<rootDir>/test/(browser|package|${systemFolders.join("|")})/`,
  ],
  moduleFileExtensions: ["js", "mjs", "cjs", "json", "node", "ts", "sql"],
  extensionsToTreatAsEsm: [".ts", ".sql"],
  transform: { "\\.(ts|sql)$": "<rootDir>/test/support/transform.js" },
  testEnvironment: "<rootDir>/test/support/environment.js",
  globalSetup: "<rootDir>/test/support/global-setup.js",
  globalTeardown: "<rootDir>/test/support/global-teardown.js",
  // Jest would keep one core of two idle, while the tests mostly wait for other processes.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testTimeout: 120_000,
};
