import { join } from "node:path";
import { Logger as MigrateLogger, migrate as runCommitted } from "graphile-migrate";
import { clearAllPools } from "graphile-migrate/dist/pgReal.js";
import { Logger as WorkerLogger, runMigrations as installJobQueue } from "graphile-worker";
import type pg from "pg";
import { errorCode, errorMessage, UserError } from "../errors.ts";
import { packageRoot } from "../paths.ts";
import { applySql, isSqlCurrent, removeSql } from "./apply-sql.ts";
import { withClient } from "./connect.ts";
import { pendingMigrations } from "./history.ts";
import { ensureApiRole, ensureGatewayLogin } from "./roles.ts";
import { locateError } from "./script.ts";

export interface MigrateOptions {
  /** The gateway's login, created if missing. */
  gatewayUrl?: string;
  /** The folder that holds migrations/ and sql/. */
  root?: string;
}

export interface MigrateResult {
  migrations: string[];
  sqlApplied: boolean;
}

const BLOCKED_BY_DEPENDENTS = ["0A000", "2BP01"];

/** Both libraries throw what goes wrong, and the caller reports what was done. */
const silent = () => (): void => {};

async function checkServer(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query(
    `select current_setting('server_version_num')::int / 10000 as version,
       current_setting('server_encoding') as encoding`,
  );
  const [{ version, encoding }] = rows;
  if (version < 15) throw new UserError(`PostgreSQL 15 or later is needed; this is ${version}.`);
  if (encoding !== "UTF8") throw new UserError(`The database must be UTF8; this is ${encoding}.`);
}

/** What the migrations count on: the API's role and the job queue. */
export async function prepareForMigrations(client: pg.ClientBase, ownerUrl: string): Promise<void> {
  await checkServer(client);
  await ensureApiRole(client);
  await installJobQueue({ connectionString: ownerUrl, logger: new WorkerLogger(silent) });
}

async function runMigrations(client: pg.ClientBase, ownerUrl: string, root: string): Promise<void> {
  const run = (): Promise<void> =>
    runCommitted({
      connectionString: ownerUrl,
      migrationsFolder: join(root, "migrations"),
      logger: new MigrateLogger(silent),
    });
  try {
    // The API stays up through a migration, unless its functions, views or policies are in the way.
    await run().catch(async (error) => {
      if (!BLOCKED_BY_DEPENDENTS.includes(errorCode(error) ?? "")) throw error;
      await removeSql(client);
      await run();
    });
  } catch (error) {
    const [failed] = await pendingMigrations(client, root);
    if (!failed || !errorCode(error)) {
      const hint = `If an unreleased migration was edited on purpose, run "npm run db:sign".`;
      throw new UserError(`${errorMessage(error)} ${hint}`, { cause: error });
    }
    const line = failed.text.slice(0, failed.text.indexOf(failed.body.trim())).split("\n").length;
    throw locateError(error, `migrations/committed/${failed.name}`, { text: failed.body, line });
  } finally {
    // Its pool lingers otherwise, and ends the whole process if the server stops meanwhile.
    // This is not in its public interface, so test/structure/internals.test.ts checks it.
    clearAllPools();
  }
}

/** Brings a database up to date. Safe to repeat, and to run from several places at once. */
export async function migrate(
  ownerUrl: string,
  { gatewayUrl, root = packageRoot }: MigrateOptions = {},
): Promise<MigrateResult> {
  return withClient(ownerUrl, async (client) => {
    // Held until this connection closes.
    await client.query("select pg_advisory_lock(hashtext('hosthome.migrate'))");
    const pending = await pendingMigrations(client, root);
    await prepareForMigrations(client, ownerUrl);
    if (pending.length > 0) await runMigrations(client, ownerUrl, root);
    const sqlApplied = await applySql(client, { root });
    if (gatewayUrl) await ensureGatewayLogin(client, gatewayUrl);
    return { migrations: pending.map(({ name }) => name), sqlApplied };
  });
}

/** For commands that use a database but must not change its schema behind a DBA's back. */
export async function requireMigrated(url: string): Promise<void> {
  await withClient(url, async (client) => {
    if ((await pendingMigrations(client)).length > 0 || !(await isSqlCurrent(client))) {
      throw new UserError(
        `The database does not match this Hosthome. Run "hosthome migrate" first.`,
      );
    }
  });
}
