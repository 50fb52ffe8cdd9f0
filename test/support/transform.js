// Lets jest load TypeScript the way Node does, and run each pgTAP file as a test file.
import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const runner = JSON.stringify(join(import.meta.dirname, "pgtap.ts"));

// Jest loads every module anew for each test file, in a sandbox that runs it slowly. These bring large
// libraries with them, so Node loads them instead, once in each worker. They see no fake timers, and no
// change that a test makes to process.env.
const outside = [
  "cli/database/migrate.ts",
  "cli/demo/seed.ts",
  "cli/operator-config.ts",
  "cli/program.ts",
  "gateway/server.ts",
  "tasks/worker.ts",
  "test/browser/support/chromium.ts",
  "test/support/mail.ts",
  "test/support/pgtap.ts",
].map((file) => join(import.meta.dirname, "../..", file));

async function codeOf(source, file) {
  if (file.endsWith(".sql")) {
    return `import { runSqlFile } from ${runner};
      for (const { name, error, skipped } of await runSqlFile(${JSON.stringify(file)})) {
        (skipped ? test.skip : test)(name, () => { if (error) throw error; });
      }`;
  }
  if (!outside.includes(file)) return stripTypeScriptTypes(source);
  const url = pathToFileURL(file);
  return `export const { ${Object.keys(await import(url))} } = await importOutside(${JSON.stringify(url)});`;
}

const ownSource = readFileSync(import.meta.filename, "utf8");

export default {
  getCacheKey: (source, file) => hash("sha1", [ownSource, file, source].join("\0")),
  processAsync: async (source, file) => ({ code: await codeOf(source, file) }),
};
