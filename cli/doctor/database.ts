import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type pg from "pg";
import { queueHealth } from "../../tasks/queue/metrics.ts";
import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { inspectEmbedded } from "../database/embedded/server.ts";
import { checkGatewayLogin } from "../database/gateway-login.ts";
import { requireMigrated } from "../database/migrate.ts";
import { openDatabase, type Database } from "../database/open.ts";
import { UserError } from "../../formats/errors.ts";
import { readExtensions } from "../extensions/folder.ts";
import { checkBackups } from "./backups.ts";
import { checkExtensions } from "./extensions.ts";
import type { Report } from "./report.ts";

const LATE_SECONDS = 300;
const SIGNAL_MS = 3000;

async function checkServer(client: pg.Client, report: Report): Promise<string> {
  const { rows } = await client.query(
    `select name, setting from pg_settings
     where name in ('server_version', 'fsync', 'synchronous_commit') order by name = 'server_version' desc`,
  );
  for (const { name, setting } of rows) {
    if (setting === "off") report.warn("database", `${name} is off, so a crash can lose work.`);
  }
  return `PostgreSQL ${rows[0].setting}, migrated to this version.`;
}

async function checkQueue(client: pg.Client, report: Report): Promise<string | void> {
  const { due, oldest_seconds: waited, given_up, failed_deliveries } = await queueHealth(client);
  for (const [channel, count] of Object.entries(failed_deliveries)) {
    if (count > 0) report.warn("queue", `Failed ${channel} deliveries: ${count}.`);
  }
  if (given_up > 0) report.warn("queue", `Jobs that used up their tries: ${given_up}.`);
  if (waited < LATE_SECONDS) return `Jobs due: ${due}.`;
  report.warn("queue", `A job has waited ${Math.round(waited / 60)} minutes. Is a worker running?`);
}

/** A pooler accepts LISTEN and then delivers nothing, so only a real signal tells. */
async function checkListening(listenUrl: string, gatewayUrl: string): Promise<string> {
  const channel = `doctor_${randomUUID().replaceAll("-", "")}`;
  async function listen(client: pg.Client): Promise<string> {
    await client.query(`listen ${channel}`);
    const heard = once(client, "notification", { signal: AbortSignal.timeout(SIGNAL_MS) });
    const [outcome] = await Promise.allSettled([
      heard,
      withClient(gatewayUrl, (sender) => sender.query(`notify ${channel}`)),
    ]);
    if (outcome.status === "fulfilled") return "Signals arrive.";
    throw new UserError("No signal arrived. Set GATEWAY_LISTEN_URL to a direct connection.");
  }
  return withClient(listenUrl, listen, "GATEWAY_LISTEN_URL");
}

/** Checks whichever logins this machine has. It never creates or migrates a database. */
export async function checkDatabase(context: Context, report: Report): Promise<void> {
  const { DATABASE_URL, GATEWAY_DATABASE_URL, GATEWAY_LISTEN_URL, HOSTHOME_DATA_DIR } =
    context.settings;
  let database: Partial<Database> = { ownerUrl: DATABASE_URL, gatewayUrl: GATEWAY_DATABASE_URL };
  if (!DATABASE_URL && !GATEWAY_DATABASE_URL) {
    await report.check("database", async () => {
      if (inspectEmbedded(HOSTHOME_DATA_DIR)) database = await openDatabase(context);
      else report.warn("database", `${HOSTHOME_DATA_DIR} has none yet; "hosthome start" makes it.`);
    });
  }

  const { ownerUrl, gatewayUrl } = database;
  if (ownerUrl) {
    const isUsable = await report.check("database", async () => {
      await requireMigrated(ownerUrl);
      return withClient(ownerUrl, (client) => checkServer(client, report));
    });
    if (isUsable) {
      await report.check("queue", () => withClient(ownerUrl, (db) => checkQueue(db, report)));
      await report.check("backups", () =>
        withClient(ownerUrl, (db) => checkBackups(db, context.settings, report)),
      );
      await report.check("extensions", () =>
        withClient(ownerUrl, (db) => checkExtensions(db, readExtensions(context.settings), report)),
      );
    }
    if (!gatewayUrl)
      report.warn("gateway", "GATEWAY_DATABASE_URL is not set, so none can run here.");
  }
  if (!gatewayUrl) return;
  const canServe = await report.check("gateway", async () => {
    await checkGatewayLogin(gatewayUrl);
    return "Its login can use the API, and cannot get round row security.";
  });
  if (canServe) {
    await report.check("live updates", () =>
      checkListening(GATEWAY_LISTEN_URL ?? gatewayUrl, gatewayUrl),
    );
  }
}
