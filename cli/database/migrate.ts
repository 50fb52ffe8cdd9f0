import { join } from "node:path";
import { Logger as MigrateLogger, migrate as runCommitted } from "graphile-migrate";
import { clearAllPools } from "graphile-migrate/dist/pgReal.js";
import { Logger as WorkerLogger, runMigrations as installJobQueue } from "graphile-worker";
import type pg from "pg";
import { errorCode, errorMessage, UserError } from "../../formats/errors.ts";
import { ExtensionFault, pendingOf } from "../extensions/apply.ts";
import type { Extension } from "../extensions/folder.ts";
import { describeUnlisted, howToSettle, readInstalled } from "../extensions/installed.ts";
import { packageRoot } from "../paths.ts";
import { applySql, applySqlWithin, isSqlCurrent, lockSql, printWarning } from "./apply-sql.ts";
import { removeSql, storedFingerprint, type ApplyOptions } from "./apply-sql.ts";
import { inTransaction, rehearse, withClient } from "./connect.ts";
import { pendingMigrations, type Migration } from "./history.ts";
import { dropObjects } from "./objects.ts";
import { ensureRole, ensureGatewayLogin } from "./roles.ts";
import { locateError } from "./script.ts";

export interface MigrateOptions extends ApplyOptions {
  /** The gateway's login, created if missing. */
  gatewayUrl?: string;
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
  await ensureRole(client, "hosthome_api");
  await installJobQueue({ connectionString: ownerUrl, logger: new WorkerLogger(silent) });
}

async function runMigrations(
  client: pg.ClientBase,
  ownerUrl: string,
  { root = packageRoot, warn }: ApplyOptions,
): Promise<void> {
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
      await removeSql(client, warn);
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

/** What can be known of the folders before anything is changed. */
async function checkFolders(
  extensions: Extension[],
  warn: (message: string) => void,
): Promise<void> {
  if (extensions.length === 0) return;
  for (const file of extensions.flatMap(({ ignored }) => ignored)) {
    warn(`${file} is not applied. Move it to sql/, or to migrations/ under a numbered name.`);
  }
  await (await import("../extensions/code.ts")).checkCode(extensions);
}

/** Hosthome's migrations commit one by one, so a faulty extension must be found out before them. */
async function rehearseUpgrade(
  client: pg.ClientBase,
  pending: Migration[],
  options: ApplyOptions,
): Promise<void> {
  await rehearse(client, async () => {
    await lockSql(client, options.root);
    await dropObjects(client);
    for (const { body } of pending) await client.query(body);
    await applySqlWithin(client, { ...options, force: true, warn() {} });
  }).catch((error) => {
    // Any other fault is met again in earnest, or is the rehearsal's own: Postgres refuses to use a
    // new enum value in the transaction that added it.
    if (error instanceof ExtensionFault && errorCode(error.cause) !== "55P04") throw error;
  });
}

/** Hosthome's own migrations have run, so its API must come back even if a folder is faulty. */
async function applyAfterUpgrade(client: pg.ClientBase, options: ApplyOptions): Promise<boolean> {
  try {
    return await applySql(client, options);
  } catch (error) {
    if (!(error instanceof ExtensionFault)) throw error;
    const outcome = await applySql(client, { ...options, extensions: [] }).then(
      () => "Hosthome itself is upgraded, and its extensions are as they were.",
      () =>
        `The upgrade is unfinished until this is mended, or "hosthome extension remove" is run.`,
    );
    throw new ExtensionFault(`${error.message} ${outcome}`, { cause: error });
  }
}

/** Brings a database up to date. Safe to repeat, and to run from several places at once. */
export async function migrate(
  ownerUrl: string,
  options: MigrateOptions = {},
): Promise<MigrateResult> {
  const { gatewayUrl, root = packageRoot, extensions = [], without, warn = printWarning } = options;
  await checkFolders(extensions, warn);
  return withClient(ownerUrl, async (client) => {
    // Held until this connection closes.
    await client.query("select pg_advisory_lock(hashtext('hosthome.migrate'))");
    const pending = await pendingMigrations(client, root);
    await prepareForMigrations(client, ownerUrl);
    await inTransaction(client, () => lockSql(client, root));
    const installed = await readInstalled(client);
    const theirs = extensions.flatMap((each) => pendingOf(each, installed));
    const active = installed.filter(({ name, isActive }) => isActive && name !== without);
    for (const { name, isBundled } of active) {
      if (isBundled || extensions.some((each) => each.name === name)) continue;
      warn(`${describeUnlisted(name)} Its SQL is kept as it was. ${howToSettle(name)}`);
    }

    if (pending.length > 0) {
      const isExtended = extensions.length + active.length > 0;
      if (isExtended && (await storedFingerprint(client)))
        await rehearseUpgrade(client, pending, options);
      await runMigrations(client, ownerUrl, options);
    }
    const sqlApplied = await (pending.length > 0 ? applyAfterUpgrade : applySql)(client, options);
    if (gatewayUrl) await ensureGatewayLogin(client, gatewayUrl);
    return {
      migrations: [...pending.map(({ name }) => name), ...theirs.map(({ file }) => file)],
      sqlApplied,
    };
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
