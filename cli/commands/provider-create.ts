import { setTimeout as sleep } from "node:timers/promises";
import { Logger, type JobHelpers } from "graphile-worker";
import type pg from "pg";
import { makeDeliver } from "../../tasks/deliver.ts";
import { createMailer } from "../../tasks/sending/mailer.ts";
import { findPublicUrl } from "../address.ts";
import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { migrate, requireMigrated } from "../database/migrate.ts";
import { openDatabase } from "../database/open.ts";
import { readExtensions } from "../extensions/folder.ts";
import { createProvider, type NewProvider } from "../provider.ts";
import type { Settings } from "../settings.ts";
import { describeMail, mailSettings } from "./worker.ts";

const WAIT_MS = 15_000;

interface Delivery {
  id: string;
  status: string;
  last_error: string | null;
}

async function invitationOf(client: pg.ClientBase, providerId: string): Promise<Delivery> {
  const { rows } = await client.query<Delivery>(
    "select id, status, last_error from app_public.deliveries where provider_id = $1",
    [providerId],
  );
  return rows[0];
}

async function isWorkerRunning(client: pg.ClientBase): Promise<boolean> {
  const { rowCount } = await client.query(
    `select from pg_stat_activity
     where datname = current_database() and application_name = 'hosthome worker'`,
  );
  return rowCount !== 0;
}

async function waitForWorker(client: pg.ClientBase, providerId: string): Promise<void> {
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(50)) {
    const { status, last_error } = await invitationOf(client, providerId);
    if (status !== "pending" || last_error) return;
  }
}

/**
 * Runs the worker's task for this one message. A whole worker would also take everyone else's
 * waiting mail, with this shell's settings. The queued job then finds nothing to do, or tries again.
 */
async function sendNow(
  client: pg.ClientBase,
  providerId: string,
  settings: Settings,
): Promise<void> {
  const deliver = makeDeliver(createMailer(mailSettings(settings)), findPublicUrl(settings));
  const helpers = {
    job: { attempts: 0, max_attempts: Infinity },
    logger: new Logger(() => () => {}),
    query: (text: string, values?: unknown[]) => client.query(text, values),
  } as JobHelpers;
  try {
    await deliver({ deliveryId: (await invitationOf(client, providerId)).id }, helpers);
  } catch (error) {
    // A failure to send is recorded on the delivery, and is reported from there.
    if (!(await invitationOf(client, providerId)).last_error) throw error;
  }
}

function describe({ status, last_error }: Delivery, route: string): string {
  if (status === "sent") return `was ${route}`;
  if (status === "failed") return `was refused by the mail server (${last_error}).`;
  const reason = last_error ? ` (${last_error})` : "";
  return `is not sent yet${reason}. It is tried again while "hosthome start" or "hosthome worker" runs.`;
}

export async function run(context: Context, provider: NewProvider): Promise<void> {
  const { settings } = context;
  const { ownerUrl, gatewayUrl } = await openDatabase(context);
  if (settings.DATABASE_URL) await requireMigrated(ownerUrl);
  else await migrate(ownerUrl, { gatewayUrl, extensions: readExtensions(settings) });

  await withClient(ownerUrl, async (client) => {
    const { id, slug, name } = await createProvider(client, provider);
    console.log(`Created ${name} (${slug}) with the default programme.`);

    const hasWorker = await isWorkerRunning(client);
    await (hasWorker ? waitForWorker(client, id) : sendNow(client, id, settings));
    const route = hasWorker ? "sent by the running worker." : describeMail(settings);
    const outcome = describe(await invitationOf(client, id), route);
    console.log(`The invitation to ${provider.adminEmail} ${outcome}`);
  });
}
