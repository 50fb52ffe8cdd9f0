import base, { systemFolders } from "./jest.config.js";

export default {
  ...base,
  testMatch: systemFolders.map((folder) => `<rootDir>/test/${folder}/**/*.test.ts`),
  testPathIgnorePatterns: [],
};
