// The folder of scheduled backups. Its files are the record of what was made, since a table would
// go back in time with a restore. Their names hold the cluster's identifier, which a restore keeps,
// so no other file is ever counted or deleted.
import fs from "node:fs/promises";
import { join } from "node:path";
import type pg from "pg";
import { errorCode, errorMessage, UserError } from "../../formats/errors.ts";

export interface Backup {
  file: string;
  madeAt: Date;
}

export interface BackupFolder {
  /** The whole backups, newest first. One that a wrong clock dated in the future is left out. */
  backups: Backup[];
  /** What killed processes left, or a live one is writing. */
  drafts: string[];
  fileFor(time: Date): string;
}

/** Left free for the database, which may share the disk. */
const SPARE_BYTES = 100 * 2 ** 20;

export const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** The folder is never made here: a missing one may be a disk that is not mounted. */
export async function readFolder(
  client: pg.ClientBase,
  folder: string,
  now: Date,
): Promise<BackupFolder> {
  const { rows } = await client.query(
    "select to_hex(system_identifier) as id from pg_control_system()",
  );
  const prefix = `hosthome-${rows[0].id}-`;
  const pattern = new RegExp(
    String.raw`^${prefix}([\d-]{10}T\d\d)(\d\d)(\d\d)Z\.zip\.age(\.\d+\.partial)?$`,
  );
  const names = await fs
    .access(folder, fs.constants.W_OK)
    .then(() => fs.readdir(folder))
    .catch((error) => {
      const isMissing = errorCode(error) === "ENOENT";
      const reason = isMissing
        ? "there is no such folder. Make it, or mount its disk"
        : errorMessage(error);
      throw new UserError(`Cannot use BACKUP_DIR (${folder}): ${reason}.`, { cause: error });
    });

  const backups: Backup[] = [];
  const drafts: string[] = [];
  for (const name of names.sort().reverse()) {
    const [isOurs, dayAndHour, minute, second, isDraft] = pattern.exec(name) ?? [];
    if (!isOurs) continue;
    const madeAt = new Date(`${dayAndHour}:${minute}:${second}Z`);
    if (isDraft) drafts.push(join(folder, name));
    else if (madeAt <= now) backups.push({ file: join(folder, name), madeAt });
  }
  const fileFor = (time: Date): string =>
    join(folder, `${prefix}${time.toISOString().replace(/:|\.\d+/g, "")}.zip.age`);
  return { backups, drafts, fileFor };
}

export async function requireRoom(folder: string, last?: Backup): Promise<void> {
  const { bavail, bsize, blocks } = await fs.statfs(folder);
  const needed = SPARE_BYTES + (last ? (await fs.stat(last.file)).size : 0);
  // Some network drives report no size at all.
  if (blocks === 0 || bavail * bsize >= needed) return;
  throw new UserError(
    `Cannot back up to ${folder}: the disk is too full, with ${megabytes(bavail * bsize)} free of the ${megabytes(needed)} needed.`,
  );
}

/** Counts days that have a backup, so neither many in one day nor a long pause empties the folder. */
export async function rotate(backups: Backup[], days: number): Promise<void> {
  const dayOf = ({ madeAt }: Backup): string => madeAt.toDateString();
  const kept = [...new Set(backups.map(dayOf))].slice(0, days);
  for (const backup of backups) if (!kept.includes(dayOf(backup))) await fs.rm(backup.file);
}
