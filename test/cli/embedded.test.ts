import fs from "node:fs";
import { join } from "node:path";
import { withClient, withLogin } from "../../cli/database/connect.ts";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { openEmbedded } from "../../cli/database/embedded/server.ts";
import { eventually, expectOneLine, useSandbox } from "../support/cli.ts";

const sandbox = useSandbox();
const folder = (name = "data") => join(sandbox.folder, name);
const opened: { release(): Promise<void> }[] = [];

async function open(name?: string, options = {}) {
  const server = await openEmbedded(folder(name), { durable: false, ...options });
  opened.push(server);
  return server;
}
const query = async ({ ownerUrl }, text) => (await withClient(ownerUrl, (c) => c.query(text))).rows;
/** Servers are released inside the test, while their folders still exist. */
const check = (name, body) =>
  test(name, async () => {
    try {
      await body();
    } finally {
      for (const server of opened.splice(0)) await server.release();
    }
  });

check("the server listens on loopback only, and wants its generated password", async () => {
  const server = await open();
  expect(
    await query(
      server,
      "select current_setting('listen_addresses') as tcp, current_setting('unix_socket_directories') as sockets",
    ),
  ).toEqual([{ tcp: "127.0.0.1", sockets: "" }]);
  const ownerUrl = withLogin(server.ownerUrl, "hosthome", "wrong");
  await expect(query({ ownerUrl }, "select")).rejects.toMatchObject({ cause: { code: "28P01" } });
  expect(fs.statSync(folder("data/postgres.json")).mode & 0o077).toBe(0);
});

check("names sort and change case as people expect", async () => {
  const sorted = "select lower(n) from unnest(array['Zoe', 'Émile', 'ann']) n order by n";
  expect((await query(await open(), sorted)).map((row) => row.lower)).toEqual([
    "ann",
    "émile",
    "zoe",
  ]);
});

check("a failed statement leaves none of its text in the server's log", async () => {
  await expect(query(await open(), "select 'my secret'::int")).rejects.toMatchObject({
    code: "22P02",
  });
  expect(fs.readFileSync(folder("data/postgres.log"), "utf8")).not.toContain("my secret");
});

check("the last user of a folder stops its server, and the URL holds for the next", async () => {
  const [first, second] = [await open(), await open()];
  await first.release();
  expect(await query(second, "select 1 as n")).toEqual([{ n: 1 }]);
  await second.release();
  expect(findPostmaster(folder())).toBeUndefined();
  expect((await open()).ownerUrl).toBe(first.ownerUrl);
});

check("a copy of a running folder gets a server of its own", async () => {
  const original = await open();
  await query(original, "checkpoint");
  await sandbox.spawnProgram("cp", ["-a", "data", "copy"]).ended;
  await query(await open("copy"), "create table only_in_copy ()");
  expect(await query(original, "select to_regclass('only_in_copy') as t")).toEqual([{ t: null }]);
});

check("a killed server is brought back with its data, at the same address", async () => {
  let restarted = false;
  const server = await open("data", { onRestart: (error) => (restarted = !error) });
  await query(server, "create table kept as select 1 as n");
  process.kill(findPostmaster(folder())!.pid, "SIGKILL");
  await eventually(() => restarted);
  expect(await query(server, "table kept")).toEqual([{ n: 1 }]);
});

check(
  "a stale pid that another program now has neither blocks the start nor is signalled",
  async () => {
    const server = await open();
    const pidFile = folder("data/postgres/postmaster.pid");
    const stale = fs.readFileSync(pidFile, "utf8");
    await server.release();
    const { uid, gid } = fs.statSync(folder("data/postgres"));
    const { child } = sandbox.spawnProgram("sleep", ["600"], { uid, gid });
    fs.writeFileSync(pidFile, stale.replace(/^\d+/, String(child.pid)));
    fs.chownSync(pidFile, uid, gid);
    await (await open()).release();
    expect([child.exitCode, child.signalCode]).toEqual([null, null]);
  },
);

check("data under a mode-700 folder stays there, and the folder stays closed", async () => {
  fs.mkdirSync(folder("closed"), { mode: 0o700 });
  expect(await query(await open("closed/data"), "select 1 as n")).toEqual([{ n: 1 }]);
  expect(fs.lstatSync(folder("closed/data/postgres/base")).isDirectory()).toBe(true);
  expect(fs.statSync(folder("closed")).mode & 0o777).toBe(0o700);
});

test("commands racing on a new folder share one database, and leave nothing running", async () => {
  const results = await Promise.all([1, 2, 3].map(() => sandbox.run(["migrate"])));
  expect(results).toMatchObject(Array(3).fill({ status: 0, stderr: "" }));
  expect(results.filter(({ stdout }) => stdout.includes("Applied sql/"))).toHaveLength(1);
  expect(findPostmaster(folder())).toBeUndefined();
});

test.each(["worker", "gateway --port 0", "second-factor reset --provider a --email a@example.org"])(
  "%s makes no database in a mistyped folder",
  async (command) => {
    expectOneLine(await sandbox.run(command.split(" ")), /data has no database yet/);
    expect(fs.readdirSync(sandbox.folder)).toEqual([]);
  },
);

test("a data folder that is a file gets one line", async () => {
  fs.writeFileSync(folder(), "");
  expectOneLine(await sandbox.run(["migrate"]), /Cannot use .*data as the data folder/);
});
