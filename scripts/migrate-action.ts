// The actions of .gmrc. graphile-migrate names the database, main or shadow, in GM_DBURL.
import { readFileSync } from "node:fs";
// graphile-migrate does not promise its files in dist/. test/structure/internals.test.ts checks them.
import { parseMigrationText } from "graphile-migrate/dist/migration.js";
import { applySql, removeSql } from "../cli/database/apply-sql.ts";
import { withClient } from "../cli/database/connect.ts";
import { committedMigrations } from "../cli/database/history.ts";
import { prepareForMigrations } from "../cli/database/migrate.ts";
import { splitStatements } from "../cli/database/script.ts";
import { errorMessage, exitWithError } from "../cli/errors.ts";

const CURRENT = "migrations/current.sql";

function hasUncommittedMigration(): boolean {
  const { body } = parseMigrationText(CURRENT, readFileSync(CURRENT, "utf8"), false);
  return splitStatements(body).length > 0 && body !== committedMigrations().at(-1)?.body;
}

const action = process.argv[2];
const url = process.env.GM_DBURL!;

await withClient(url, async (client) => {
  if (action === "prepare") {
    await prepareForMigrations(client, url);
    // Postgres refuses many changes to a table while functions, views or policies use it.
    return removeSql(client);
  }
  try {
    await applySql(client, { force: action === "current" });
  } catch (error) {
    // `watch` and `commit` run the committed migrations first, while sql/ may already use a table
    // of the current one. Both come back here once that has run.
    if (action === "current" || !hasUncommittedMigration()) throw error;
    console.log(`sql/ is left until ${CURRENT} has run: ${errorMessage(error)}`);
  }
}).catch(exitWithError);
