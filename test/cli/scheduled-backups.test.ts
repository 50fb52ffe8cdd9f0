// On a database that has not been migrated, which is quick, and is how one stands before an upgrade.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { basename, join } from "node:path";
import { generateIdentity, identityToRecipient } from "age-encryption";
import { backUp, lastDue } from "../../cli/backups/schedule.ts";
import { withClient } from "../../cli/database/connect.ts";
import { extractArchive, writeArchive } from "../../cli/database/embedded/archive.ts";
import { makeDecrypter, makeEncrypter } from "../../cli/database/embedded/encryption.ts";
import { openEmbedded } from "../../cli/database/embedded/server.ts";
import { expectOneLine, useSandbox } from "../support/cli.ts";

const sandbox = useSandbox();
const path = (name) => join(sandbox.folder, name);
const at = (day, hour) => new Date(2030, 0, day, hour);

async function makeKey(name) {
  const identity = await generateIdentity();
  fs.writeFileSync(path(name), `# A comment\r\n${identity}\r\n`);
  return identityToRecipient(identity);
}

test("a backup is due from its hour until that of the next day", () => {
  expect([at(1, 2), at(1, 3), at(1, 23)].map((now) => lastDue(now, 3))).toEqual([
    at(0, 3),
    at(1, 3),
    at(1, 3),
  ]);
});

test("backups catch up, rotate only their own files and only after a success, and restore", async () => {
  const server = await openEmbedded(path("data"), { durable: false });
  await withClient(server.ownerUrl, (db) => db.query("create table kept as select 'yes' as word"));
  const settings = {
    HOSTHOME_DATA_DIR: path("data"),
    BACKUP_DIR: path("disk"),
    BACKUP_RECIPIENTS: [await makeKey("one"), await makeKey("two")],
    BACKUP_HOUR: 3,
    BACKUP_KEEP: 2,
  };
  const round = (now, options = {}, changes = {}) =>
    backUp(server.ownerUrl, { ...settings, ...changes } as any, { now, ...options });
  const listed = () => fs.readdirSync(path("disk")).sort();
  fs.mkdirSync(path("disk"));

  const made = (await Promise.all([round(at(10, 3)), round(at(10, 3))])).filter(Boolean);
  expect(made).toHaveLength(1);
  const first = made[0]!;
  expect(fs.statSync(first).mode & 0o777).toBe(0o600);
  expect(await round(at(11, 2))).toBeUndefined();

  const dated = (time) =>
    first.replace(/\d{4}-\d\d-\d\dT\d+Z/, time.toISOString().replace(/:|\.\d+/g, ""));
  const sameDay = dated(at(10, 1));
  const old = [dated(at(1, 3)), dated(at(2, 3))];
  const others = [
    old[0].replace(/hosthome-\w+(?=-\d{4}-)/, "hosthome-abc"),
    `${old[0]}.keep`,
    path("disk/hosthome-2020-01-31.zip"),
    dated(at(400, 3)),
  ];
  for (const file of [sameDay, ...old, ...others]) fs.writeFileSync(file, "");
  const before = listed();

  const mistyped = settings.BACKUP_RECIPIENTS[0].slice(0, -1);
  await expect(round(at(11, 3), {}, { BACKUP_RECIPIENTS: [mistyped] })).rejects.toThrow(
    /Key 1 .* mistyped/,
  );
  fs.symlinkSync("PG_VERSION", path("data/postgres/global/link"));
  await expect(round(at(11, 3))).rejects.toThrow(/it is a link/);
  fs.rmSync(path("data/postgres/global/link"));

  const stopping = new AbortController();
  fs.watch(path("disk"), { signal: stopping.signal }, () => stopping.abort());
  await expect(round(at(11, 3), { signal: stopping.signal })).rejects.toThrow(/aborted/);

  // A file with holes takes no room, but says that the next backup would not fit.
  const { size } = fs.statSync(first);
  const { blocks, bsize } = fs.statfsSync(first);
  fs.truncateSync(first, blocks * bsize);
  await expect(round(at(11, 3))).rejects.toThrow(/the disk is too full/);
  fs.truncateSync(first, size);
  expect(listed()).toEqual(before);

  // The machine was killed half way through a backup, and then off for days.
  fs.writeFileSync(`${dated(at(20, 4))}.123.partial`, "");
  const last = (await round(at(20, 15)))!;
  expect(listed()).toEqual([first, sameDay, last, ...others].map((file) => basename(file)).sort());
  await server.release();

  const restore = ["restore", "--from", last, "--data-dir", "again", "--key", "two"];
  expect(await sandbox.run(restore)).toMatchObject({ status: 0, stderr: "" });
  const again = await openEmbedded(path("again"), { durable: false });
  const { rows } = await withClient(again.ownerUrl, (db) => db.query("table kept"));
  expect(rows).toEqual([{ word: "yes" }]);
  await again.release();
}, 300_000);

const content = randomBytes(300_000);
const writeSmall = async (recipient) =>
  writeArchive(
    path("a.age"),
    (async function* () {
      yield ["empty", []];
      yield ["large", [content]];
    })() as any,
    { encrypter: makeEncrypter([recipient]) },
  );

test("a missing or wrong key and a damaged file are each named, and leave nothing behind", async () => {
  const recipient = await makeKey("key");
  await writeSmall(recipient);
  await makeKey("other");
  fs.writeFileSync(path("public"), recipient);
  fs.writeFileSync(path("mistyped"), fs.readFileSync(path("key"), "utf8").trim().slice(0, -1));
  const whole = fs.readFileSync(path("a.age"));
  fs.writeFileSync(path("cut.age"), whole.subarray(0, -40));
  whole[100_000] ^= 1;
  fs.writeFileSync(path("altered.age"), whole);

  for (const [args, fault] of [
    ["a.age", /is encrypted.* --key/],
    ["a.age --key other", /other is the wrong key/],
    ["a.age --key public", /holds no private key/],
    ["a.age --key mistyped", /^hosthome: The private key in mistyped is mistyped or damaged.$/m],
    ["cut.age --key key", /is damaged/],
    ["altered.age --key key", /is damaged/],
  ] as const) {
    expectOneLine(await sandbox.run(["restore", "--from", ...args.split(" ")]), fault);
    expect(fs.readdirSync(path("data"))).toEqual([]);
  }
});

const age = (...args) => spawnSync("age", args, { cwd: sandbox.folder });

(spawnSync("age", ["--version"]).error ? test.skip : test)(
  "the age tool opens our files with our keys, and we open its",
  async () => {
    const { stdout } = await sandbox.run(["backup-key", "--to", "key"]);
    const [, recipient] = stdout.match(/^BACKUP_RECIPIENTS=(\w+)$/m)!;
    expect(stdout).not.toContain("SECRET");
    expect(fs.statSync(path("key")).mode & 0o777).toBe(0o600);
    expectOneLine(await sandbox.run(["backup-key", "--to", "key"]), /exists already/);

    await writeSmall(recipient);
    expect(age("-d", "-i", "key", "-o", "a.zip", "a.age").status).toBe(0);
    expect(age("-r", recipient, "-o", "b.age", "a.zip").status).toBe(0);
    await extractArchive(path("b.age"), path("out"), await makeDecrypter(path("key")));
    expect(fs.readFileSync(path("out/large")).equals(content)).toBe(true);
  },
);
