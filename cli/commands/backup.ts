import fs from "node:fs";
import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { writeArchive } from "../database/embedded/archive.ts";
import { backupEntries } from "../database/embedded/backup.ts";
import { inspectEmbedded } from "../database/embedded/server.ts";
import { externalDatabase, openDatabase } from "../database/open.ts";
import { UserError } from "../../formats/errors.ts";

export async function run(context: Context, { to }: { to: string }): Promise<void> {
  const folder = context.settings.HOSTHOME_DATA_DIR;
  if (externalDatabase(context.settings)) {
    throw new UserError(
      "DATABASE_URL is set. Back that server up with pg_dump: docs/operate/backups.md.",
    );
  }
  if (!inspectEmbedded(folder)) throw new UserError(`${folder} has no database to back up.`);
  const refuseExisting = (): void => {
    if (fs.existsSync(to)) throw new UserError(`${to} exists already. Name a new file.`);
  };
  refuseExisting();

  const { ownerUrl } = await openDatabase(context);
  // Half an archive never bears the name of a whole one.
  const draft = `${to}.${process.pid}.partial`;
  process.once("exit", () => fs.rmSync(draft, { force: true }));
  await withClient(ownerUrl, (client) => writeArchive(draft, backupEntries(client, folder)));
  refuseExisting();
  fs.renameSync(draft, to);
  const megabytes = (fs.statSync(to).size / 2 ** 20).toFixed(1);
  console.log(`Wrote ${to} (${megabytes} MB). It holds everyone's answers, and is not encrypted.`);
}
