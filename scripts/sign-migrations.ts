// Rewrites the hash chain of migrations/committed after edits in place. Only for migrations that
// no kept database has run: a database refuses a history that differs from its own.
import { rmSync, writeFileSync } from "node:fs";
// graphile-migrate does not promise its files in dist/. test/structure/internals.test.ts checks them.
import { calculateHash } from "graphile-migrate/dist/hash.js";
import { serializeMigration } from "graphile-migrate/dist/migration.js";
import { committedMigrations } from "../cli/database/history.ts";

let previous: string | undefined;
for (const { name, path, text, headers, body } of committedMigrations()) {
  const hash = calculateHash(body, previous ?? null);
  const signed = serializeMigration(body, { ...headers, Previous: previous ?? "-", Hash: hash });
  if (signed !== text) {
    rmSync(path); // graphile-migrate leaves the files it commits read-only.
    writeFileSync(path, signed);
    console.log(`Signed ${name}`);
  }
  previous = hash;
}
