// Lets jest load TypeScript the way Node does, and run each pgTAP file as a test file.
import { stripTypeScriptTypes } from "node:module";
import { join } from "node:path";

const runner = JSON.stringify(join(import.meta.dirname, "pgtap.ts"));

export default {
  process: (source, file) => ({
    code: file.endsWith(".sql")
      ? `import { reportSqlFile } from ${runner}; await reportSqlFile(${JSON.stringify(file)});`
      : stripTypeScriptTypes(source),
  }),
};
