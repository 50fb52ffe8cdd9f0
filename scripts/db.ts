// Runs graphile-migrate against DATABASE_URL or the embedded server: `db.ts COMMAND [ARGS]`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, utimesSync, watch } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { applySql } from "../cli/database/apply-sql.ts";
import { withClient, withDatabase } from "../cli/database/connect.ts";
import { pendingMigrations } from "../cli/database/history.ts";
import { migrate } from "../cli/database/migrate.ts";
import { exitWithError } from "../cli/errors.ts";
import { errorMessage } from "../formats/errors.ts";
import { runCommand, type Context } from "../cli/context.ts";
import { openDatabase } from "../cli/database/open.ts";
import { readExtensions } from "../cli/extensions/folder.ts";
import type { Settings } from "../cli/settings.ts";

const args = process.argv.slice(2);

/** The one option that is ours; graphile-migrate gets the rest. */
function takeDataDir(): string | undefined {
  const at = args.findIndex((arg) => /^--data-dir(=|$)/.test(arg));
  if (at === -1) return undefined;
  const [flag] = args.splice(at, 1);
  return flag.includes("=") ? flag.replace("--data-dir=", "") : (args.splice(at, 1)[0] ?? "");
}

async function applyAndReport(ownerUrl: string, settings: Settings): Promise<void> {
  try {
    const extensions = readExtensions(settings);
    const isNew = await withClient(ownerUrl, (client) => applySql(client, { extensions }));
    if (isNew) console.log("Applied sql/");
  } catch (error) {
    console.error(errorMessage(error));
  }
}

/** A current migration that was refused because sql/ did not fit it gets another try. */
async function retryCurrent(ownerUrl: string): Promise<void> {
  const file = "migrations/current.sql";
  const { rows } = await withClient(ownerUrl, (client) =>
    client.query("select content from graphile_migrate.current"),
  );
  if (rows[0]?.content.trim() !== readFileSync(file, "utf8").trim())
    utimesSync(file, new Date(), new Date());
}

/** graphile-migrate watches only the current migration. */
function watchSql(ownerUrl: string, settings: Settings): () => void {
  let timer: NodeJS.Timeout | undefined;
  async function apply(): Promise<void> {
    await applyAndReport(ownerUrl, settings);
    await retryCurrent(ownerUrl).catch((error) => console.error(errorMessage(error)));
  }
  const folders = [".", ...settings.HOSTHOME_EXTENSIONS].map((folder) => join(folder, "sql"));
  const watchers = folders.filter(existsSync).map((folder) =>
    watch(folder, { recursive: true }, () => {
      clearTimeout(timer);
      timer = setTimeout(() => void apply(), 1000);
    }),
  );
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
}

async function runGraphileMigrate(context: Context): Promise<void> {
  const { settings, cleanup, stopRequested } = context;
  const { ownerUrl, gatewayUrl } = await openDatabase(context);
  const pending = await withClient(ownerUrl, pendingMigrations);
  const isWatching = args[0] === "watch" && !args.includes("--once");
  // With nothing to migrate, graphile-migrate runs no action that would apply an earlier change.
  if (isWatching && pending.length === 0) await applyAndReport(ownerUrl, settings);

  const shadow = `${new URL(ownerUrl).pathname.slice(1)}_migrate_shadow`;
  // The file of its command. test/cli/checkout.test.ts fails if it moves.
  const cli = createRequire(import.meta.url).resolve("graphile-migrate/dist/cli.js");
  const child = spawn(process.execPath, [cli, ...args], {
    stdio: "inherit",
    env: {
      ...process.env,
      DATABASE_URL: ownerUrl,
      SHADOW_DATABASE_URL: settings.SHADOW_DATABASE_URL ?? withDatabase(ownerUrl, shadow),
      ROOT_DATABASE_URL: settings.ROOT_DATABASE_URL ?? withDatabase(ownerUrl, "postgres"),
    },
  });
  void stopRequested.then(() => child.kill());
  if (isWatching) cleanup.defer(watchSql(ownerUrl, settings));

  const [status] = await once(child, "exit");
  process.exitCode = status ?? (isWatching ? 0 : 1);
  // graphile-migrate knows nothing of the gateway's login, nor of a change to sql/ alone.
  if (status === 0 && !args.includes("--help"))
    await migrate(ownerUrl, { gatewayUrl, extensions: readExtensions(settings) });
}

await runCommand({ dataDir: takeDataDir() }, runGraphileMigrate).catch(exitWithError);
