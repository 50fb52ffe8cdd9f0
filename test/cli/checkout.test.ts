// The npm scripts, run in a copy of the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { withClient } from "../../cli/database/connect.ts";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { packageRoot } from "../../cli/paths.ts";
import { eventually, graphql, useSandbox, writeFiles } from "../support/cli.ts";

const sandbox = useSandbox();
const inCopy = (path: string) => join(sandbox.folder, path);
const npm = (...args: string[]) => sandbox.spawnProgram("npm", ["run", "-s", ...args]);

beforeEach(() => {
  const parts =
    "package.json package-lock.json .gmrc cli formats gateway tasks scripts sql migrations programs extensions";
  for (const part of parts.split(" "))
    fs.cpSync(join(packageRoot, part), inCopy(part), { recursive: true });
  fs.symlinkSync(join(packageRoot, "node_modules"), inCopy("node_modules"));
});

test("a clone with core.autocrlf gets the migrations as they were signed", () => {
  const args =
    "-c core.autocrlf=true cat-file --filters HEAD:migrations/committed/000001-foundation.sql";
  const text = execFileSync("git", args.split(" "), { cwd: packageRoot, encoding: "utf8" });
  expect(text).toMatch(/^--! Previous: -\n/);
});

test("a DBA watches, commits and migrates a table together with the sql/ that uses it", async () => {
  writeFiles(sandbox.folder, {
    "migrations/current.sql": "create table if not exists app_private.pets (name text);",
    "sql/pets/views.sql": "create view app_private.pet_names as select name from app_private.pets;",
  });
  const watch = npm("db:watch");
  await watch.printed(/Finished/);
  const url = (await npm("hosthome", "--", "db", "url").ended).stdout.trim();
  const exists = (name) =>
    withClient(
      url,
      async (client) => (await client.query("select to_regclass($1)", [name])).rows[0].to_regclass,
    );
  expect(await exists("app_private.pet_names")).toBeTruthy();

  writeFiles(sandbox.folder, { "sql/more/views.sql": "create view app_private.more as select 1;" });
  await eventually(() => exists("app_private.more"));

  // The gateway serves what is saved, and a mistake takes nothing away from it.
  expect(await npm("hosthome", "--", "migrate").ended).toMatchObject({ status: 0 });
  const server = npm("hosthome", "--", "gateway", "--port", "0");
  const [, origin] = await server.printed(/(http:\S+)\/graphql/);
  const current = fs.readFileSync(inCopy("migrations/current.sql"), "utf8");
  const refusals = () => watch.output.stderr.match(/^hosthome: .*/gm) ?? [];
  for (const [mistake, message] of [
    ["creat table oops ();", /current.sql:2: syntax error/],
    ["alter table app_private.pets drop column name cascade;", /sql\/pets\/views.sql:1: /],
  ]) {
    writeFiles(sandbox.folder, { "migrations/current.sql": `${current}\n${mistake}` });
    await eventually(() => refusals().some((line) => (message as RegExp).test(line)));
    expect(await exists("app_private.pet_names")).toBeTruthy();
    expect((await fetch(`${origin}/readyz`)).status).toBe(200);
  }
  // Mending sql/ is enough for the refused migration to be tried again.
  writeFiles(sandbox.folder, {
    "sql/pets/views.sql": "create view app_private.pet_names as select 1 from app_private.pets;",
    "sql/pets/answer.sql": `create function app_public.answer() returns int stable language sql as 'select 42';
      grant execute on function app_public.answer to hosthome_api;`,
  });
  await watch.printed(/Finished[^]*Finished/);
  await eventually(() => graphql(origin, "{ answer }").catch(() => false));
  await server.stop();
  await watch.stop();
  writeFiles(sandbox.folder, { "migrations/current.sql": current });

  writeFiles(sandbox.folder, { "sql/late/views.sql": "create view app_private.late as select 1;" });
  const again = npm("db:watch");
  await again.printed(/Finished/);
  expect(await exists("app_private.late")).toBeTruthy();
  await again.stop();

  expect(await npm("db:commit", "--", "-m", "pets").ended).toMatchObject({ status: 0 });
  expect(fs.readdirSync(inCopy("migrations/committed")).at(-1)).toMatch(/^\d+-pets.sql$/);
  expect(await npm("db:migrate", "--", "--data-dir", "other").ended).toMatchObject({ status: 0 });
  expect((await npm("hosthome", "--", "migrate", "--data-dir", "other").ended).stdout).toBe(
    "The database is up to date.\n",
  );
}, 400_000);

test("the committed migrations are signed, and db:sign mends the chain after an edit", async () => {
  expect(await npm("db:sign").ended).toMatchObject({ status: 0, stdout: "" });
  const [first] = fs.globSync(inCopy("migrations/committed/000001*"));
  fs.chmodSync(first, 0o644);
  fs.appendFileSync(first, "select 1;\n");
  expect((await npm("hosthome", "--", "migrate").ended).stderr).toContain("npm run db:sign");
  await npm("db:sign").ended;
  expect(await npm("hosthome", "--", "migrate").ended).toMatchObject({ status: 0 });
});

test("killing npm stops the server that it started", async () => {
  const server = npm("hosthome", "--", "start", "--port", "0");
  await server.printed(/Ctrl-C/);
  // The copy has no built portal, so no address may be promised for it.
  expect(server.output.stdout).not.toContain("Portal");
  server.child.kill("SIGKILL");
  await server.ended;
  expect(findPostmaster(inCopy("data"))).toBeUndefined();
});

test("dependencies are installed when missing, but never through a link", async () => {
  writeFiles(sandbox.folder, { "bin/npm": '#!/bin/sh\necho "npm $1"', "elsewhere/file": "" });
  fs.chmodSync(inCopy("bin/npm"), 0o755);
  const install = () =>
    sandbox.spawnProgram(process.execPath, ["scripts/install.js"], { env: { PATH: inCopy("bin") } })
      .ended;

  fs.unlinkSync(inCopy("node_modules"));
  expect(await install()).toMatchObject({ stdout: "", stderr: expect.stringContaining("npm ci") });
  fs.symlinkSync(inCopy("elsewhere"), inCopy("node_modules"));
  expect(await install()).toMatchObject({ status: 0, stderr: "" });
});
