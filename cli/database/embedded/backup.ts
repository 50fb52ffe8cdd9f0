// Postgres's own way to copy a running server: its files, however they change meanwhile, and then
// the write-ahead log of that time. The copy replays the log when it first starts.
import fs from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import type pg from "pg";
import { errorCode, errorMessage, UserError } from "../../../formats/errors.ts";
import { writeArchive, type Entry, type WriteOptions } from "./archive.ts";

/** What Postgres's manual says to leave out: files, and folders to keep empty. */
const LEFT_OUT = /^(postmaster\.(pid|opts)|pg_internal\.init.*|pgsql_tmp.*|backup_label.*)$/;
const KEPT_EMPTY = /^pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)$/;

/** A file may go while the copy is made. The log then says so too. */
function unlessGone(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT") throw error;
}

async function* filesUnder(dataDir: string, folder: string): AsyncIterable<Entry> {
  const items = await fs.promises
    .readdir(join(dataDir, folder), { withFileTypes: true })
    .catch(unlessGone);
  yield [`${folder}/`];
  for (const item of items ?? []) {
    const name = `${folder}/${item.name}`;
    if (LEFT_OUT.test(item.name)) continue;
    if (KEPT_EMPTY.test(item.name)) yield [`${name}/`];
    else if (item.isDirectory()) yield* filesUnder(dataDir, name);
    else if (!item.isFile()) throw new UserError(`Cannot back up ${name}: it is a link.`);
    else {
      await using handle = await open(join(dataDir, name)).catch(unlessGone);
      if (handle) yield [name, handle.createReadStream()];
    }
  }
}

/** Everything that a data folder needs, as it stood when the last file had been read. */
async function* backupEntries(client: pg.ClientBase, dataDir: string): AsyncIterable<Entry> {
  // The slot keeps checkpoints from recycling the log. It goes with this connection.
  await client.query(
    "select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)",
  );
  await client.query("select pg_backup_start('hosthome backup', fast => true)");
  yield* filesUnder(dataDir, "postgres");
  const { rows } = await client.query(
    "select labelfile, pg_walfile_name(lsn - 1) as last from pg_backup_stop(false)",
  );
  const [{ labelfile, last }] = rows;
  yield ["postgres/backup_label", [Buffer.from(labelfile)]];

  const [, first] = /\(file (\w+)\)/.exec(labelfile)!;
  const log = fs
    .readdirSync(join(dataDir, "postgres/pg_wal"))
    .filter((name) => /^\w{24}$/.test(name) && name >= first && name <= last)
    .map((name) => `postgres/pg_wal/${name}`);
  const notes = ["postgres.json", "demo.json"].filter((name) => fs.existsSync(join(dataDir, name)));
  for (const name of [...log, ...notes]) {
    await using handle = await open(join(dataDir, name));
    yield [name, handle.createReadStream()];
  }
}

export function refuseExisting(file: string): void {
  if (fs.existsSync(file)) throw new UserError(`${file} exists already. Name a new file.`);
}

/** So that the new name is on disk before an old backup goes. Not every kind of disk can. */
async function flushFolder(folder: string): Promise<void> {
  await using handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
}

/** Half an archive never bears the name of a whole one. The connection serves for one backup only. */
export async function writeBackup(
  client: pg.ClientBase,
  dataDir: string,
  file: string,
  options: WriteOptions,
): Promise<void> {
  const draft = `${file}.${process.pid}.partial`;
  const discard = (): void => fs.rmSync(draft, { force: true });
  process.once("exit", discard);
  try {
    await writeArchive(draft, backupEntries(client, dataDir), options);
    refuseExisting(file);
    fs.renameSync(draft, file);
    await flushFolder(dirname(file));
  } catch (error) {
    if (error instanceof UserError) throw error;
    const isFull = ["ENOSPC", "EDQUOT"].includes(errorCode(error) ?? "");
    const reason = isFull ? "the disk is full" : errorMessage(error);
    throw new UserError(`Cannot back up to ${dirname(file)}: ${reason}.`, { cause: error });
  } finally {
    process.off("exit", discard);
    discard();
  }
}
