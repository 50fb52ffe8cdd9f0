import type { Logger } from "pino";
import { createLogger } from "./logger.ts";
import { loadSettings, type SettingFlags, type Settings } from "./settings.ts";

/** What every command works with. */
export interface Context {
  settings: Settings;
  logger: Logger;
  /** Unwound, last first, however the command ends. */
  cleanup: AsyncDisposableStack;
  /** Resolves on Ctrl-C or a request to stop. */
  stopRequested: Promise<void>;
}

const GRACE_MS = 30_000;

function trapSignals(): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  let firstAt: number | undefined;
  const giveUp = (): void => {
    console.error("hosthome: stopped without waiting; the next start recovers.");
    process.exit(1);
  };
  const onSignal = (): void => {
    firstAt ??= Date.now();
    // Under npm one Ctrl-C arrives twice at once; only a later one means "now".
    if (Date.now() - firstAt > 1000) giveUp();
    setTimeout(giveUp, GRACE_MS).unref();
    resolve();
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, onSignal);

  // A killed npm, or bin/hosthome.js, passes nothing on, and would leave its child holding the port.
  const { npm_lifecycle_event: script = "", HOSTHOME_RELAUNCHED } = process.env;
  if (HOSTHOME_RELAUNCHED || ["start", "hosthome", "db:watch"].includes(script)) {
    const npm = process.ppid;
    setInterval(() => process.ppid !== npm && resolve(), 200).unref();
  }
  return promise;
}

export async function runCommand(
  flags: SettingFlags,
  command: (context: Context) => Promise<void>,
): Promise<void> {
  const settings = loadSettings(flags);
  const logger = createLogger(settings.LOG_LEVEL);
  await using cleanup = new AsyncDisposableStack();
  await command({ settings, logger, cleanup, stopRequested: trapSignals() });
}
