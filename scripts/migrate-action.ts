// The actions of .gmrc. graphile-migrate names the database, main or shadow, in GM_DBURL.
import { readFileSync } from "node:fs";
// graphile-migrate does not promise its files in dist/. test/structure/internals.test.ts checks them.
import { parseMigrationText } from "graphile-migrate/dist/migration.js";
import type pg from "pg";
import { applySql, applySqlWithin, lockSql, removeSql } from "../cli/database/apply-sql.ts";
import { storedFingerprint } from "../cli/database/apply-sql.ts";
import { rehearse, withClient } from "../cli/database/connect.ts";
import { committedMigrations, pendingMigrations } from "../cli/database/history.ts";
import { prepareForMigrations } from "../cli/database/migrate.ts";
import { dropObjects } from "../cli/database/objects.ts";
import { isTransactionControl, locateError, splitStatements } from "../cli/database/script.ts";
import { exitWithError } from "../cli/errors.ts";
import { errorCode, errorMessage } from "../formats/errors.ts";

const CURRENT = "migrations/current.sql";
/** A new enum value cannot be used, nor an index built concurrently, in an open transaction. */
const CANNOT_BE_REHEARSED = ["55P04", "25001"];

const readCurrent = (): string => readFileSync(CURRENT, "utf8");

function hasUncommittedMigration(): boolean {
  const { body } = parseMigrationText(CURRENT, readCurrent(), false);
  return splitStatements(body).length > 0 && body !== committedMigrations().at(-1)?.body;
}

/** Runs a migration as graphile-migrate would, except that it cannot commit. */
async function tryOut(client: pg.Client, file: string, text: string): Promise<void> {
  const filled = text
    .replace(/:DATABASE_NAME\b/g, client.database!)
    .replace(/:DATABASE_OWNER\b/g, client.user!);
  for (const statement of splitStatements(filled)) {
    if (isTransactionControl(statement)) continue;
    await client.query(statement.text).catch((error) => {
      throw locateError(error, file, statement);
    });
  }
}

/**
 * Postgres refuses many changes to a table while functions, views or policies use it. They are
 * removed only if they are in the way, and a rehearsal shows that what comes next will work.
 */
async function clearTheWay(client: pg.Client, isCurrent: boolean): Promise<void> {
  if (!(await storedFingerprint(client))) return;
  const migrations = isCurrent
    ? [{ path: CURRENT, text: readCurrent() }]
    : await pendingMigrations(client);
  const tryAll = async (): Promise<void> => {
    for (const { path, text } of migrations) await tryOut(client, path, text);
  };
  const rehearseAway = () =>
    rehearse(client, async () => {
      await lockSql(client);
      await dropObjects(client);
      await tryAll();
      if (isCurrent) await applySqlWithin(client, { force: true, warn() {} });
    });
  // A cascade would take parts of the API with it.
  const mayCascade = migrations.some(({ text }) => /\bdrop\b[^;]*\bcascade\b/i.test(text));
  const isClear = await rehearse(client, tryAll).then(
    () => !mayCascade,
    () => false,
  );
  if (isClear) return;
  await rehearseAway().catch((error) => {
    if (!CANNOT_BE_REHEARSED.includes(errorCode(error.cause) ?? "")) throw error;
  });
  await removeSql(client);
}

const action = process.argv[2];
const url = process.env.GM_DBURL!;

await withClient(url, async (client) => {
  if (action.startsWith("before-")) {
    await prepareForMigrations(client, url);
    return clearTheWay(client, action === "before-current");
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
