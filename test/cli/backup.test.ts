import fs from "node:fs";
import { join } from "node:path";
import { withClient } from "../../cli/database/connect.ts";
import { writeArchive } from "../../cli/database/embedded/archive.ts";
import { openEmbedded } from "../../cli/database/embedded/server.ts";
import { migrate } from "../../cli/database/migrate.ts";
import { ensureDemo } from "../../cli/demo/demo.ts";
import { eventually, expectOneLine, useSandbox } from "../support/cli.ts";
import { readData } from "../support/snapshot.ts";

const sandbox = useSandbox();
const path = (name) => join(sandbox.folder, name);

/** Each transaction adds a row and counts it elsewhere, so a torn copy would not add up. */
function keepWriting(url) {
  const writer = { committed: 0, isDone: false, ended: Promise.resolve() };
  writer.ended = withClient(url, async (client) => {
    await client.query(
      "create table entries (n serial primary key); create table total as select 0 as n",
    );
    while (!writer.isDone) {
      await client.query(
        "insert into entries default values; update total set n = n + 1; select pg_sleep(0.02)",
      );
      // Left alone, Postgres would now recycle the log that the backup needs.
      if (++writer.committed % 60 === 0) await client.query("select pg_switch_wal(); checkpoint");
    }
  });
  return writer;
}

const doctor = async (env = {}) =>
  (await sandbox.run(["doctor"], { env })).stdout.match(/^\w+ +backups.*/gm)!.join("\n");

/** An operator sets backups up, first with a disk that is not mounted. */
async function runOnSchedule(url) {
  const rows = (text) => withClient(url, async (client) => (await client.query(text)).rows);
  // The demo's mail and PDFs would only slow the worker.
  await rows("delete from graphile_worker._private_jobs");

  const { stdout } = await sandbox.run(["backup-key", "--to", "key.txt"]);
  const env = { BACKUP_DIR: path("disk"), BACKUP_RECIPIENTS: stdout.match(/=(age1\w+)/)![1] };
  expectOneLine(await sandbox.run(["backup"], { env }), /BACKUP_DIR .* no such folder/);
  fs.mkdirSync(env.BACKUP_DIR);
  expect(await doctor(env)).toMatch(/^FAIL +backups +The last try failed.* no such folder/m);

  const worker = sandbox.spawn(["worker"], { env });
  await worker.printed(/is running/);
  const state = `select backup_plan, backup_error, backup_awaited_since from app_private.server_state
    where last_backup_at is not null and worker_seen_at is not null`;
  expect(await eventually(async () => (await rows(state))[0])).toEqual({
    backup_plan: "scheduled",
    backup_error: null,
    backup_awaited_since: null,
  });
  expect((await worker.stop()).status).toBe(0);
  expect(await doctor(env)).toMatch(/^ok +backups +The last was made \d+ minutes? ago.* holds 1/m);
  const file = join(env.BACKUP_DIR, fs.readdirSync(env.BACKUP_DIR)[0]);
  fs.renameSync(file, file.replace(/\d{4}(?=-\d\d-\d\dT)/, "2020"));
  expect(await doctor(env)).toMatch(/made [\d,]+ days ago.*\nFAIL +backups +Backups have stopped/);
}

test("a backup made under writes restores whole and consistent, after the original is lost", async () => {
  const original = await openEmbedded(path("data"), { durable: false });
  await migrate(original.ownerUrl, original);
  const settings: any = { HOSTHOME_DATA_DIR: path("data") };
  const [{ email, password }] = (await withClient(original.ownerUrl, (c) =>
    ensureDemo(c, settings),
  ))!;
  const before = await readData(original.ownerUrl);

  const writer = keepWriting(original.ownerUrl);
  expect(await sandbox.run(["backup", "--to", "a.zip"])).toMatchObject({ status: 0, stderr: "" });
  writer.isDone = true;
  await writer.ended;
  expect(fs.statSync(path("a.zip")).mode & 0o777).toBe(0o600);
  expectOneLine(await sandbox.run(["backup", "--to", "a.zip"]), /exists already/);
  expectOneLine(await sandbox.run(["restore", "--from", "a.zip"]), /has a database already/);
  expect(await doctor()).toMatch(/^warn +backups +The last was made \d+ minutes? ago. To schedule/);
  await original.release();
  fs.rmSync(path("data"), { recursive: true });

  expect(await sandbox.run(["restore", "--from", "a.zip"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  const restored = await openEmbedded(path("data"));
  const first = (url, text, values = []) =>
    withClient(url, async (client) => (await client.query(text, values)).rows[0]);
  expect(await readData(restored.ownerUrl)).toEqual(before);
  const sums = await first(
    restored.ownerUrl,
    "select n, (select count(*)::int from entries) from total",
  );
  expect(sums.n).toBeGreaterThan(0);
  expect(sums.count).toBe(sums.n);
  const session = await first(restored.gatewayUrl, "select * from app_public.sign_in($1, $2)", [
    email,
    password,
  ]);
  expect(session.token).toMatch(/^\w{64}$/);

  const reset = (address) =>
    withClient(restored.ownerUrl, async (client) => {
      const { rows } = await client.query("select slug from app_public.providers");
      return sandbox.run([
        "second-factor",
        "reset",
        "--provider",
        rows[0].slug,
        "--email",
        address,
      ]);
    });
  await first(
    restored.ownerUrl,
    "insert into app_private.second_factors select id, provider_id, 'key', 1 from app_public.people where email = $1",
    [email],
  );
  expect((await reset(email)).stdout).toMatch(/^Removed/);
  await runOnSchedule(restored.ownerUrl);
  await restored.release();
}, 300_000);

test("a damaged archive is refused, and leaves nothing behind", async () => {
  await writeArchive(
    path("whole.zip"),
    (async function* () {
      yield ["postgres/PG_VERSION", [Buffer.from("18")]];
    })() as any,
  );
  const whole = fs.readFileSync(path("whole.zip"));
  const altered = Buffer.from(
    whole.toString("latin1").replaceAll("PG_VERSION", "PG_VERSIOM"),
    "latin1",
  );
  for (const [bytes, fault] of [
    [whole.subarray(0, -40), /is damaged/],
    [altered, /checksum does not match/],
  ] as const) {
    fs.writeFileSync(path("bad.zip"), bytes);
    expectOneLine(await sandbox.run(["restore", "--from", "bad.zip"]), fault);
    expect(fs.readdirSync(path("data"))).toEqual([]);
  }
});

test("a backup of the wrong thing is refused", async () => {
  expectOneLine(await sandbox.run(["backup", "--to", "a.zip"]), /no database to back up/);
  const env = { DATABASE_URL: "postgres://127.0.0.1/unused" };
  expectOneLine(await sandbox.run(["backup", "--to", "a.zip"], { env }), /pg_dump/);
});
