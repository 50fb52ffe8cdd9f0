import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
// graphile-migrate does not promise its files in dist/. test/structure/internals.test.ts checks them.
import { isMigrationFilename, parseMigrationText } from "graphile-migrate/dist/migration.js";
import type pg from "pg";
import { UserError } from "../../formats/errors.ts";
import { packageRoot } from "../paths.ts";

export interface Migration {
  name: string;
  path: string;
  text: string;
  headers: Record<string, string | null>;
  body: string;
}

export function committedMigrations(root: string = packageRoot): Migration[] {
  const folder = join(root, "migrations", "committed");
  return readdirSync(folder)
    .filter(isMigrationFilename)
    .sort()
    .map((name) => {
      const path = join(folder, name);
      const text = readFileSync(path, "utf8");
      return { name, path, text, ...parseMigrationText(path, text, false) };
    });
}

/** The hashes of the migrations that the database has run, oldest first. */
export async function appliedHashes(client: pg.ClientBase): Promise<string[]> {
  const schema = await client.query(
    "select has_schema_privilege(to_regnamespace('graphile_migrate'), 'usage') as is_readable",
  );
  // The gateway's login cannot read the table itself.
  if (schema.rows[0].is_readable === false) {
    const sql = "select hash from app_hidden.applied_migrations() order by filename";
    return (await client.query(sql)).rows.map((row) => row.hash);
  }
  const table = await client.query("select to_regclass('graphile_migrate.migrations') as name");
  if (!table.rows[0].name) return [];
  const { rows } = await client.query(
    "select hash from graphile_migrate.migrations order by filename",
  );
  return rows.map((row) => row.hash);
}

/** What is left to run. Refuses a database whose history is not the beginning of ours. */
export async function pendingMigrations(
  client: pg.ClientBase,
  root?: string,
): Promise<Migration[]> {
  const committed = committedMigrations(root);
  const applied = await appliedHashes(client);
  const changed = committed.find(({ headers }, i) => applied[i] && applied[i] !== headers.Hash);
  if (changed) {
    throw new UserError(
      `The database ran a different ${changed.name}. Restore that migration, or use a new database.`,
    );
  }
  if (applied.length > committed.length) {
    throw new UserError("The database was migrated by a newer Hosthome. Upgrade this one.");
  }
  return committed.slice(applied.length);
}
