import { setTimeout as sleep } from "node:timers/promises";
import { Logger as QueueLogger, run } from "graphile-worker";
import type { ParsedCronItem, Runner, Task } from "graphile-worker";
import pg from "pg";
import type { Logger } from "pino";
import type { Registry } from "prom-client";
import { applyRetention } from "./apply_retention.ts";
import { makeCallWebhook } from "./call_webhook.ts";
import { cleanUp } from "./clean_up.ts";
import { makeDeliver } from "./deliver.ts";
import { fireTimers } from "./fire_timers.ts";
import { createRenderer } from "./pdf/renderer.ts";
import { keepLeases } from "./queue/leases.ts";
import { refreshTurns } from "./refresh_turns.ts";
import { makeRenderPdf } from "./render_pdf.ts";
import { runActions } from "./run_actions.ts";
import { sendDigests } from "./send_digests.ts";
import { makeSendSms, prepareCallbacks } from "./send_sms.ts";
import { createMailer, type MailSettings } from "./sending/mailer.ts";
import type { WebhookSettings } from "./sending/post-webhook.ts";
import type { TwilioSettings } from "./sending/twilio.ts";
import { tendAlerts } from "./tend_alerts.ts";
import { tendMatches } from "./tend_matches.ts";

export interface WorkerOptions extends MailSettings {
  /** The owner's login. */
  databaseUrl: string;
  /** Where links in mail point. */
  publicUrl: string;
  twilio?: TwilioSettings;
  webhooks?: WebhookSettings;
  /** How long a job stays locked after its worker was last heard from. */
  leaseSeconds?: number;
  /** How long a stopping worker waits for the mail server's answer. */
  stopSeconds?: number;
  /** The jobs of extensions, and their schedules. */
  tasks?: Record<string, Task>;
  cronItems?: ParsedCronItem[];
  metrics?: Registry;
  logger: Logger;
}

export interface Worker {
  stop(): Promise<void>;
}

/** An extension may not take one of these names. */
export const OWN_JOBS = [
  "deliver",
  "send_sms",
  "send_digests",
  "call_webhook",
  "fire_timers",
  "run_actions",
  "clean_up",
  "refresh_turns",
  "tend_matches",
  "tend_alerts",
  "apply_retention",
  "render_response",
  "render_agreement",
] as const;
type OwnJobs = Partial<Record<(typeof OWN_JOBS)[number], Task>>;

const CRONTAB = [
  "17 * * * * clean_up ?max=3",
  "2,32 * * * * send_digests ?max=3",
  "* * * * * fire_timers ?max=1",
  "* * * * * refresh_turns ?max=1",
  "41 3 * * * apply_retention ?max=3&fill=1d",
  "* * * * * tend_matches ?max=1",
  "* * * * * tend_alerts ?max=1",
].join("\n");
const CONCURRENCY = 4;

/** The queue's metadata holds payloads and whole errors, so only its sentence is passed on. */
function queueLogger(logger: Logger): QueueLogger {
  return new QueueLogger(({ taskIdentifier: task, jobId }) => (level, message) => {
    const ours = level === "error" ? "error" : level === "warning" ? "warn" : "debug";
    logger[ours]({ task, jobId }, message.split("\n")[0]);
  });
}

export async function startWorker(options: WorkerOptions): Promise<Worker> {
  const { databaseUrl, publicUrl, logger, metrics, leaseSeconds = 20, stopSeconds = 20 } = options;
  const pgPool = new pg.Pool({
    connectionString: databaseUrl,
    application_name: "hosthome worker",
    // Each runner keeps one to listen on.
    max: 12,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // The queue reconnects by itself; unheard, these events would end the process.
  pgPool.on("error", () => logger.warn("Lost an idle database connection"));
  pgPool.on("connect", (client) => client.on("error", () => {}));
  const shared = {
    pgPool,
    noHandleSignals: true,
    gracefulShutdownAbortTimeout: stopSeconds * 1000,
    logger: queueLogger(logger),
    // They would not survive a pooler in transaction mode, and save next to nothing here.
    noPreparedStatements: true,
  };
  const leases = keepLeases(pgPool, leaseSeconds, logger);
  const renderer = createRenderer();
  const runners: Runner[] = [];

  async function stop(): Promise<void> {
    await Promise.all(runners.map((runner) => runner.stop()));
    await leases.stop();
    // The last results may still wait for a connection, and an ending pool would drop them.
    while (pgPool.waitingCount > 0) await sleep(10);
    await Promise.all([renderer.stop(), pgPool.end()]);
  }

  try {
    if (metrics) (await import("./queue/metrics.ts")).addQueueMetrics(metrics, pgPool);
    if (options.twilio) await prepareCallbacks(pgPool, options.twilio, publicUrl);
    await pgPool.query("select app_private.set_can_text($1)", [!!options.twilio]);
    const taskList = leases.cover({
      send_sms: makeSendSms(options.twilio, publicUrl),
      send_digests: sendDigests,
      call_webhook: makeCallWebhook(options.webhooks),
      fire_timers: fireTimers,
      run_actions: runActions,
      clean_up: cleanUp,
      refresh_turns: refreshTurns,
      tend_matches: tendMatches,
      tend_alerts: tendAlerts,
      apply_retention: applyRetention,
    } satisfies OwnJobs);
    runners.push(await run({ ...shared, concurrency: CONCURRENCY, crontab: CRONTAB, taskList }));
    // A mail server may take ten minutes to answer, so mail has a runner of its own, and urgent mail one more.
    const deliver = makeDeliver(createMailer(options), publicUrl);
    const mail = {
      ...shared,
      parsedCronItems: [],
      taskList: leases.cover({ deliver } satisfies OwnJobs),
    };
    runners.push(await run({ ...mail, concurrency: CONCURRENCY }));
    runners.push(await run({ ...mail, concurrency: 2, forbiddenFlags: ["can_wait"] }));
    // PDFs have theirs, so a backlog of them takes no turn from the rest.
    const pdfTasks = leases.cover({
      render_response: makeRenderPdf("response", renderer),
      render_agreement: makeRenderPdf("agreement", renderer),
    } satisfies OwnJobs);
    runners.push(await run({ ...shared, concurrency: 1, parsedCronItems: [], taskList: pdfTasks }));
    // And so do extensions, so that a job of theirs which hangs holds up nothing of Hosthome's.
    const { tasks = {}, cronItems: parsedCronItems = [] } = options;
    if (Object.keys(tasks).length > 0) {
      runners.push(
        await run({ ...shared, concurrency: 2, parsedCronItems, taskList: leases.cover(tasks) }),
      );
    }
    return { stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
