import fs from "node:fs";
import { megabytes } from "../backups/folder.ts";
import { backUp, note } from "../backups/schedule.ts";
import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { refuseExisting, writeBackup } from "../database/embedded/backup.ts";
import { makeEncrypter } from "../database/embedded/encryption.ts";
import { inspectEmbedded } from "../database/embedded/server.ts";
import { externalDatabase, openDatabase } from "../database/open.ts";
import { UserError } from "../../formats/errors.ts";

export async function run(context: Context, { to }: { to?: string }): Promise<void> {
  const { settings } = context;
  const { HOSTHOME_DATA_DIR: folder, BACKUP_RECIPIENTS: recipients } = settings;
  if (externalDatabase(settings)) {
    throw new UserError(
      "DATABASE_URL is set. Back that server up with pg_dump: docs/operate/backups.md.",
    );
  }
  if (!inspectEmbedded(folder)) throw new UserError(`${folder} has no database to back up.`);
  const isPlain = to && !to.endsWith(".age");
  if (!isPlain && !recipients) {
    throw new UserError(
      "Set BACKUP_DIR and BACKUP_RECIPIENTS for an encrypted backup, or give --to FILE.zip for a plain one.",
    );
  }
  if (to) refuseExisting(to);

  const { ownerUrl } = await openDatabase(context);
  if (to) {
    const encrypter = isPlain ? undefined : makeEncrypter(recipients!);
    await withClient(ownerUrl, async (client) => {
      await writeBackup(client, folder, to, { encrypter });
      await note(client, "note_backup_by_hand()");
    });
  }
  const file = to || (await backUp(ownerUrl, settings, { force: true }))!;
  const state = isPlain ? "It holds everyone's answers, and is not encrypted." : "It is encrypted.";
  console.log(`Wrote ${file} (${megabytes(fs.statSync(file).size)}). ${state}`);
}
