import fs from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import type { Logger } from "pino";
import { errorCode, errorMessage, UserError } from "../../formats/errors.ts";
import { readNote } from "../data-folder.ts";
import { withClient } from "../database/connect.ts";
import { writeBackup } from "../database/embedded/backup.ts";
import { makeEncrypter } from "../database/embedded/encryption.ts";
import type { Demo } from "../demo/seed.ts";
import type { Settings } from "../settings.ts";
import { readFolder, requireRoom, rotate, type Backup } from "./folder.ts";

const LOOK_MS = 60_000;
const RETRY_MS = 30 * 60_000;
const UNDEFINED_FUNCTION_OR_SCHEMA = ["42883", "3F000"];

interface RoundOptions {
  /** Also when none is due. */
  force?: boolean;
  now?: Date;
  signal?: AbortSignal;
}

/** Tells the database how backups stand. One that awaits its upgrade cannot be told, but is backed up. */
export async function note(
  client: pg.ClientBase,
  call: string,
  ...values: unknown[]
): Promise<void> {
  await client.query(`select app_private.${call}`, values).catch((error) => {
    if (!UNDEFINED_FUNCTION_OR_SCHEMA.includes(errorCode(error) ?? "")) throw error;
  });
}

/** The last time that this machine's clock struck the hour. */
export function lastDue(now: Date, hour: number): Date {
  const on = (day: number): Date => new Date(now.getFullYear(), now.getMonth(), day, hour);
  return on(now.getDate()) <= now ? on(now.getDate()) : on(now.getDate() - 1);
}

async function bringUpToDate(
  client: pg.ClientBase,
  settings: Settings,
  { force, now = new Date(), signal }: RoundOptions,
): Promise<Backup & { isNew: boolean }> {
  const folder = settings.BACKUP_DIR!;
  const encrypter = makeEncrypter(settings.BACKUP_RECIPIENTS!);
  const { backups, drafts, fileFor } = await readFolder(client, folder, now);
  const [last] = backups;
  if (!force && last?.madeAt >= lastDue(now, settings.BACKUP_HOUR))
    return { ...last, isNew: false };

  for (const draft of drafts) await fs.rm(draft);
  await requireRoom(folder, last);
  const made = { file: fileFor(now), madeAt: now };
  await writeBackup(client, settings.HOSTHOME_DATA_DIR, made.file, { encrypter, signal });
  await rotate([made, ...backups], settings.BACKUP_KEEP);
  return { ...made, isNew: true };
}

/** Backs up into BACKUP_DIR if that is due, and returns the new file. */
export function backUp(
  ownerUrl: string,
  settings: Settings,
  options: RoundOptions = {},
): Promise<string | undefined> {
  return withClient(ownerUrl, async (client) => {
    // The lock goes with the connection, so a killed process holds nobody up.
    const { rows } = await client.query(
      "select pg_try_advisory_lock(hashtext('hosthome.backup')) as is_mine",
    );
    if (!rows[0].is_mine) {
      if (options.force) throw new UserError("Another backup is under way. Try again in a moment.");
      return undefined;
    }
    try {
      await note(client, "await_backup()");
      const { file, madeAt, isNew } = await bringUpToDate(client, settings, options);
      await note(client, "note_backup($1)", madeAt);
      return isNew ? file : undefined;
    } catch (error) {
      if (!options.signal?.aborted) {
        await note(client, "note_failed_backup($1)", errorMessage(error)).catch(() => {});
      }
      throw error;
    } finally {
      // Closing would let go a moment too late for a backup that follows at once.
      await client.query("select pg_advisory_unlock_all()").catch(() => {});
    }
  });
}

/** For the worker. It returns the way to stop, which gives up a backup that is under way. */
export async function keepBackingUp(
  ownerUrl: string,
  settings: Settings,
  logger: Logger,
): Promise<() => Promise<void>> {
  const { DATABASE_URL, BACKUP_DIR, HOSTHOME_DATA_DIR } = settings;
  const plan = DATABASE_URL ? "external" : BACKUP_DIR ? "scheduled" : "none";
  const demo = plan === "none" ? readNote<Demo>(HOSTHOME_DATA_DIR, "demo.json") : undefined;
  await withClient(ownerUrl, (client) =>
    note(client, "set_backup_plan($1, $2)", plan, demo?.providerId),
  );
  if (DATABASE_URL && BACKUP_DIR) logger.warn("BACKUP_DIR does nothing, since DATABASE_URL is set");

  const stopping = new AbortController();
  async function run({ signal }: AbortController): Promise<void> {
    while (plan === "scheduled" && !signal.aborted) {
      let pause = LOOK_MS;
      try {
        const file = await backUp(ownerUrl, settings, { signal });
        if (file) logger.info({ file }, "Made a backup");
      } catch (error) {
        if (!signal.aborted) logger.error(`The backup failed. ${errorMessage(error)}`);
        pause = RETRY_MS;
      }
      await sleep(pause, null, { signal, ref: false }).catch(() => {});
    }
  }
  const running = run(stopping);
  return () => {
    stopping.abort();
    return running;
  };
}
