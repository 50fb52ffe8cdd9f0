import base from "./jest.config.js";

export default {
  ...base,
  testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
  testPathIgnorePatterns: [],
  // Each file runs a browser, a gateway and a worker.
  maxWorkers: 2,
};
