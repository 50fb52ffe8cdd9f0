import { statSync } from "node:fs";
import type pg from "pg";
import { UserError } from "../../formats/errors.ts";
import { readFolder, requireRoom } from "../backups/folder.ts";
import { makeEncrypter } from "../database/embedded/encryption.ts";
import type { Settings } from "../settings.ts";
import type { Report } from "./report.ts";

const HOUR_MS = 3_600_000;
/** A day, and the time that the worker is given before admins are alerted. */
const LATE_HOURS = 30;

const hoursSince = (time: Date): number => (Date.now() - time.getTime()) / HOUR_MS;

function ago(time: Date): string {
  const hours = hoursSince(time);
  const [count, unit] =
    hours < 1
      ? [hours * 60, "minute" as const]
      : hours < 48
        ? [hours, "hour" as const]
        : [hours / 24, "day" as const];
  return new Intl.RelativeTimeFormat("en").format(-Math.floor(count), unit);
}

export async function checkBackups(
  client: pg.ClientBase,
  settings: Settings,
  report: Report,
): Promise<string | void> {
  const { BACKUP_DIR: folder, BACKUP_RECIPIENTS: recipients } = settings;
  const warn = (text: string): void => report.warn("backups", text);
  if (settings.DATABASE_URL) {
    if (folder)
      warn("BACKUP_DIR does nothing, since DATABASE_URL is set. Back that server up yourself.");
    return;
  }
  const {
    rows: [state],
  } = await client.query(
    `select backup_plan, backup_error, last_backup_at, greatest(last_backup_at, last_backup_by_hand_at) as any_at
     from app_private.server_state`,
  );
  if (!folder || !recipients) {
    const last = state.any_at ? `The last was made ${ago(state.any_at)}.` : "None has been made.";
    return warn(`${last} To schedule them, see docs/operate/backups.md.`);
  }

  const {
    backups: [last],
    backups,
  } = await readFolder(client, folder, new Date()).catch((error) => {
    if (state.last_backup_at) warn(`The last was made ${ago(state.last_backup_at)}.`);
    throw error;
  });
  const summary = last
    ? `The last was made ${ago(last.madeAt)}, and ${folder} holds ${backups.length}.`
    : `${folder} holds none.`;
  try {
    makeEncrypter(recipients);
    await requireRoom(folder, last);
    if (state.backup_error) throw new UserError(`The last try failed. ${state.backup_error}`);
    if (last && hoursSince(last.madeAt) > LATE_HOURS)
      throw new UserError("Backups have stopped. Is a worker running?");
  } catch (error) {
    warn(summary);
    throw error;
  }
  if (state.backup_plan !== "scheduled")
    warn("No worker has started with these settings. Restart Hosthome.");
  if (statSync(folder).dev === statSync(settings.HOSTHOME_DATA_DIR).dev) {
    warn("BACKUP_DIR is on the database's own disk, so copy its files elsewhere.");
  }
  return last ? summary : warn(summary);
}
