import fs from "node:fs";
import { join } from "node:path";
import type { Context } from "../context.ts";
import { ensureDataFolder } from "../data-folder.ts";
import { serverAccount } from "../database/embedded/account.ts";
import { extractArchive } from "../database/embedded/archive.ts";
import { clusterFolder } from "../database/embedded/cluster.ts";
import { isEncrypted, makeDecrypter } from "../database/embedded/encryption.ts";
import { openEmbedded } from "../database/embedded/server.ts";
import { externalDatabase } from "../database/open.ts";
import { errorMessage, UserError } from "../../formats/errors.ts";

function refuseOccupied(folder: string): void {
  if (["postgres", "postgres.json"].some((name) => fs.existsSync(join(folder, name)))) {
    throw new UserError(
      `${folder} has a database already. Stop Hosthome and move it aside, or give another --data-dir.`,
    );
  }
}

function handToServer(cluster: string): void {
  const { uid, gid } = serverAccount(cluster);
  if (uid === undefined) return;
  for (const name of ["", ...fs.readdirSync(cluster, { recursive: true, encoding: "utf8" })]) {
    fs.chownSync(join(cluster, name), uid, gid!);
  }
}

async function unpack(from: string, key: string | undefined, folder: string): Promise<void> {
  if (!(await isEncrypted(from))) return extractArchive(from, folder);
  if (!key) throw new UserError(`${from} is encrypted. Name the private key's file with --key.`);
  return extractArchive(from, folder, await makeDecrypter(key));
}

/** The copy is unpacked, checked and started aside, so a failure leaves the folder as it was. */
export async function run(
  { settings, cleanup }: Context,
  { from, key }: { from: string; key?: string },
): Promise<void> {
  const folder = settings.HOSTHOME_DATA_DIR;
  if (externalDatabase(settings)) {
    throw new UserError(
      "DATABASE_URL is set. Restore that server with pg_restore: docs/operate/backups.md.",
    );
  }
  refuseOccupied(folder);
  ensureDataFolder(folder);
  const draft = fs.mkdtempSync(join(folder, "restoring-"));
  cleanup.defer(() => fs.rmSync(draft, { recursive: true, force: true }));
  fs.chmodSync(draft, 0o711);

  await unpack(from, key, draft).catch((error) => {
    if (error instanceof UserError) throw error;
    const fault = error.syscall ? "cannot be unpacked" : "is damaged, or is no Hosthome backup";
    throw new UserError(`${from} ${fault}: ${errorMessage(error)}`, { cause: error });
  });
  handToServer(clusterFolder(draft));
  // Starting replays the log and flushes every file to disk.
  await (await openEmbedded(draft)).release();

  refuseOccupied(folder);
  // The cluster goes last: a folder that has one is whole.
  for (const name of ["postgres.json", "demo.json", "postgres"]) {
    if (fs.existsSync(join(draft, name))) fs.renameSync(join(draft, name), join(folder, name));
  }
  console.log(`Restored ${from} into ${folder}. Run "hosthome start" to use it.`);
}
