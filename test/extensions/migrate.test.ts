import { cpSync, globSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { calculateHash } from "graphile-migrate/dist/hash.js";
import { committedMigrations } from "../../cli/database/history.ts";
import { migrate } from "../../cli/database/migrate.ts";
import { packageRoot } from "../../cli/paths.ts";
import { useSandbox, writeFiles } from "../support/cli.ts";
import { createTestDatabase } from "../support/database.ts";
import { readCatalog } from "../support/snapshot.ts";
import { seedAsOf } from "../upgrade/upgrade.ts";
import { writeExtension } from "./support.ts";

const sandbox = useSandbox();
let db, warnings;
beforeEach(async () => ([db, warnings] = [await createTestDatabase(), []]));
afterEach(() => db.drop());

const run = (options) => migrate(db.ownerUrl, { warn: (text) => warnings.push(text), ...options });
const install = (files, options?) =>
  run({ extensions: writeExtension(sandbox.folder, "My-Site", files), ...options });
const value = async (text) => (await db.owner.query({ text, rowMode: "array" })).rows[0][0];
const table = "create table visits (place text); insert into visits values ('kept');";

/** A later Hosthome, with a migration that sql/ is in the way of. */
function nextRelease() {
  const root = join(sandbox.folder, "next");
  for (const part of ["sql", "migrations"])
    cpSync(join(packageRoot, part), join(root, part), { recursive: true });
  const body = "alter table app_public.people alter column name type text;";
  const previous = committedMigrations().at(-1).headers.Hash;
  writeFiles(root, {
    "migrations/committed/999999.sql": `--! Previous: ${previous}\n--! Hash: ${calculateHash(body, previous)}\n\n${body}\n`,
  });
  return root;
}

test("what stands on Hosthome's objects survives an upgrade, even one that is run without the folder", async () => {
  await db.owner.query("create table public.mine (person_id uuid)");
  await install({
    "migrations/committed/000001.sql": `--! Previous: -\r\n--! Hash: sha1:0\r\n\r\n${table}`,
    "migrations/9-a.sql": "begin; alter table visits add a int; commit;",
    "migrations/10-b.sql": "alter table visits rename a to b;",
    "sql/all.sql": `create view names as select name, app_hidden.caller_id() from app_public.people;
      create view public.codes as select * from app_hidden.error_codes;
      create policy own on public.mine using (person_id = app_hidden.caller_id());
      create policy theirs on app_public.people as restrictive using (name <> '');
      create function noop() returns trigger language plpgsql as 'begin return new; end';
      create trigger noop before update of name on app_public.people for each row execute function noop();`,
  });
  expect(await install({})).toEqual({ migrations: [], sqlApplied: false });
  expect(warnings).toEqual([]);

  await run({ root: nextRelease() });
  expect(warnings).toEqual([expect.stringMatching(/my_site is installed, but/)]);
  expect(
    await value(`select array[
      (select count(*) from pg_views where viewname in ('names', 'codes') and schemaname in ('public', 'ext_my_site')),
      (select count(*) from pg_policies where policyname = 'theirs' or tablename = 'mine'),
      (select count(*) from pg_trigger where tgname = 'noop'),
      (select count(*) from ext_my_site.visits where b is null)]::int[]`),
  ).toEqual([2, 2, 1, 1]);
});

test("a migration that has run may not be edited, lost or overtaken", async () => {
  await install({ "migrations/2.sql": table });
  await expect(install({ "migrations/1.sql": "select" })).rejects.toThrow(/1.sql: Rename it/);
  await expect(install({ "migrations/2.sql": "select" })).rejects.toThrow(/2.sql: It was edited/);
  rmSync(join(sandbox.folder, "My-Site/migrations/2.sql"));
  await expect(install({})).rejects.toThrow(/2.sql: .* missing/);
  await db.owner.query("drop schema ext_my_site cascade");
  expect((await install({})).migrations).toEqual([expect.stringMatching(/1.sql$/)]);
});

test.each([
  ["a syntax error after a commit", "sql/a.sql", "commit;\nselec 1;", /sql\/a.sql:2: syntax/],
  [
    "a wrong body",
    "sql/a.sql",
    "create function f() returns int language sql as 'select nope';",
    /sql\/a.sql: .*nope/,
  ],
  ["a table in sql/", "sql/a.sql", "create table t ();", /sql\/a.sql:1: .* belong in migrations/],
  [
    "a column that would block upgrades",
    "migrations/2.sql",
    "alter table visits add who uuid default app_hidden.caller_id();",
    /2.sql:1: .* belongs in sql/,
  ],
  [
    "a policy that the next upgrade would lose",
    "migrations/2.sql",
    "create policy p on app_public.people using (false);",
    /2.sql: The policy p/,
  ],
  [
    "a view that would block upgrades",
    "migrations/2.sql",
    "create view v as select name from app_public.people;",
    /2.sql: The view ext_my_site.v belongs in sql/,
  ],
  [
    "a clash in GraphQL",
    "sql/a.sql",
    `create function current_person() returns int stable return 1;
     grant execute on function current_person to hosthome_api;`,
    /My-Site\/sql\/a.sql: GraphQL refuses/,
  ],
  [
    "a clash with a table",
    "sql/a.sql",
    "create view notes as select 1 as id; grant select on notes to hosthome_api;",
    /My-Site\/sql\/a.sql: GraphQL refuses/,
  ],
])("%s changes nothing, and its file is named", async (_, file, text, message) => {
  const before = await readCatalog(db.ownerUrl);
  await expect(install({ "migrations/1.sql": table, [file]: text })).rejects.toThrow(message);
  expect(await readCatalog(db.ownerUrl)).toEqual(before);
  expect(await value("select to_regnamespace('ext_my_site')")).toBeNull();
});

test("a faulty extension stops an upgrade before Hosthome's own migrations", async () => {
  await expect(install({ "sql/a.sql": "selec" }, { root: nextRelease() })).rejects.toThrow(
    /a.sql:1/,
  );
  expect(await run({})).toEqual({ migrations: [], sqlApplied: false });
});

const handMade = `
  create function app_public.mine() returns int return 1;
  create view reporting.mine as select app_public.mine();
  create policy staff on app_private.sessions using (false);
  grant select on app_public.people to public;`;

function expectHandMadeNamed() {
  expect(warnings).toHaveLength(1);
  expect(/by hand: (.*?)\. To keep .* extension/.exec(warnings[0])[1].split("; ")).toEqual([
    "grant on app_public.people to public",
    "policy staff on app_private.sessions",
    "view reporting.mine",
    "function app_public.mine()",
  ]);
}

test("what was made by hand is named, and its SQL kept", async () => {
  await db.owner.query(handMade);
  await run({ force: true });
  expectHandMadeNamed();
  const { stdout } = await sandbox.run(["extension", "dropped"], {
    env: { DATABASE_URL: db.ownerUrl },
  });
  await install({ "sql/rescued.sql": stdout });
  expect(await value("select * from reporting.mine")).toBe(1);
  expect(warnings).toHaveLength(1);
});

test("release 0.1.0 is upgraded with an extension, and only its owner's own work is called hand-made", async () => {
  const old = await createTestDatabase({ empty: true });
  try {
    const [{ commit }] = JSON.parse(
      readFileSync(join(packageRoot, "test/upgrade/releases.json"), "utf8"),
    );
    await seedAsOf(packageRoot, commit, old.ownerUrl);
    await old.owner.query(handMade);
    const upgrade = (text) =>
      migrate(old.ownerUrl, {
        warn: (text) => warnings.push(text),
        extensions: writeExtension(sandbox.folder, "site", { "sql/a.sql": text }),
      });
    // This upgrade adds values to enums, so it cannot be rehearsed in one transaction.
    await expect(upgrade("selec")).rejects.toThrow(/a.sql:1: syntax.* Hosthome itself is upgraded/);
    const { rows } = await old.owner.query("select to_regnamespace('ext_site') as schema");
    expect(rows).toEqual([{ schema: null }]);
    expect(await migrate(old.ownerUrl)).toEqual({ migrations: [], sqlApplied: false });
    await upgrade("create view names as select name from app_public.people");
    expect((await old.owner.query("select from ext_site.names")).rowCount).toBeGreaterThan(0);
    expectHandMadeNamed();
  } finally {
    await old.drop();
  }
});

test("every promised helper has the arguments and result that the manual gives", async () => {
  const [manual] = globSync("docs/**/extensions.md", { cwd: packageRoot });
  const promised = readFileSync(join(packageRoot, manual), "utf8").matchAll(
    /^\| `(app_\w+\.\w+)\((.*?)\)` +\| `(.*?)`/gm,
  );
  const helpers = [...promised];
  expect(helpers).toHaveLength(17);
  for (const [, name, parameters, result] of helpers) {
    const { rows } = await db.owner.query(
      "select coalesce(proargnames, '{}') as names, pronargs - pronargdefaults as needed, pg_get_function_result(oid) as result from pg_proc where oid = $1::regproc",
      [name],
    );
    const given = parameters.match(/\w+/g) ?? [];
    expect([name, rows[0].result]).toEqual([name, result]);
    expect(rows[0].names.slice(0, given.length)).toEqual([...given]);
    expect(rows[0].needed).toBeLessThanOrEqual(given.length);
  }
});
