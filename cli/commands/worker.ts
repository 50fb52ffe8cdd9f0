import { join } from "node:path";
import { isDatabaseAway } from "../../gateway/outage.ts";
import type { MailSettings } from "../../tasks/sending/mailer.ts";
import type { TwilioSettings } from "../../tasks/sending/twilio.ts";
import { startWorker } from "../../tasks/worker.ts";
import { findPublicUrl } from "../address.ts";
import { keepBackingUp } from "../backups/schedule.ts";
import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { requireMigrated } from "../database/migrate.ts";
import { openExistingDatabase } from "../database/open.ts";
import { loadJobs } from "../extensions/code.ts";
import { readExtensions } from "../extensions/folder.ts";
import { compareWithInstalled, describeUnlisted } from "../extensions/installed.ts";
import { openMetrics } from "../metrics.ts";
import type { Settings } from "../settings.ts";

export function mailSettings(settings: Settings): MailSettings {
  const mailDir = join(settings.HOSTHOME_DATA_DIR, "mail");
  const allowCleartext = settings.SMTP_CLEARTEXT === "allow";
  return { smtpUrl: settings.SMTP_URL, allowCleartext, mailFrom: settings.MAIL_FROM, mailDir };
}

export function twilioSettings(settings: Settings): TwilioSettings | undefined {
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_FROM: from } = settings;
  const { TWILIO_API_KEY_SID: sid, TWILIO_API_KEY_SECRET: secret } = settings;
  if (!accountSid || !from) return;
  const apiKey = sid && secret ? { sid, secret } : undefined;
  return {
    baseUrl: settings.TWILIO_BASE_URL,
    accountSid,
    authToken: settings.TWILIO_AUTH_TOKEN,
    apiKey,
    from,
  };
}

/** Where mail goes, without the SMTP password. */
export function describeMail(settings: Settings): string {
  return settings.SMTP_URL
    ? `sent through ${new URL(settings.SMTP_URL).host}`
    : `written to ${mailSettings(settings).mailDir}`;
}

/** Runs jobs until the command ends. */
export async function work(context: Context, ownerUrl: string, publicUrl: string): Promise<void> {
  const { settings, logger, cleanup } = context;
  // The queue does not wait for a job's result to be recorded, so an outage at that moment would
  // end the process. The job's lease runs out instead. Its batching option is no cure: after one
  // such failure the runner stops taking jobs.
  process.on("unhandledRejection", (error) => {
    if (!(error instanceof Error && isDatabaseAway(error))) throw error;
    logger.warn("A job's result was not recorded, so it will run again");
  });
  const listed = readExtensions(settings);
  const unlisted = await withClient(ownerUrl, (client) => compareWithInstalled(client, listed));
  // Refusing to start would hold up safety mail too.
  for (const { name, hasJobs } of unlisted) {
    if (hasJobs) logger.warn(`${describeUnlisted(name)} Its jobs wait for a worker that has it.`);
  }
  cleanup.defer(await keepBackingUp(ownerUrl, settings, logger));
  const worker = await startWorker({
    databaseUrl: ownerUrl,
    publicUrl,
    logger,
    ...(await loadJobs(listed)),
    leaseSeconds: settings.JOB_LEASE_SECONDS,
    metrics: await openMetrics(context),
    ...mailSettings(settings),
    twilio: twilioSettings(settings),
    webhooks: {
      allowPrivate: settings.WEBHOOK_PRIVATE_ADDRESSES === "allow",
      allowRedirects: settings.WEBHOOK_REDIRECTS === "allow",
    },
  });
  cleanup.defer(() => worker.stop());
}

export async function run(context: Context): Promise<void> {
  const { ownerUrl } = await openExistingDatabase(context);
  await requireMigrated(ownerUrl);
  const publicUrl = findPublicUrl(context.settings);
  await work(context, ownerUrl, publicUrl);
  console.log(
    `The worker is running. Mail is ${describeMail(context.settings)}, with links to ${publicUrl}`,
  );
  await context.stopRequested;
}
