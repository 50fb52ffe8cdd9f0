import { rmSync } from "node:fs";
import { join } from "node:path";
import { calculateHash } from "graphile-migrate/dist/hash.js";
import { migrate } from "../../cli/database/migrate.ts";
import { useSandbox, writeFiles } from "../support/cli.ts";
import { createTestDatabase } from "../support/database.ts";

const sandbox = useSandbox();
let db;

const first = `create schema app_public; create schema reporting;
  create table app_public.notes (body text); insert into app_public.notes values ('kept');`;

function writeMigrations(...bodies) {
  let previous;
  bodies.forEach((body, i) => {
    const hash = calculateHash(body, previous);
    const text = `--! Previous: ${previous ?? "-"}\n--! Hash: ${hash}\n\n${body}\n`;
    writeFiles(sandbox.folder, { [`migrations/committed/00000${i + 1}.sql`]: text });
    previous = hash;
  });
}
const run = () => migrate(db.ownerUrl, { root: sandbox.folder });
const valueOf = async (text) => (await db.owner.query({ text, rowMode: "array" })).rows[0][0];
const inventory = () =>
  valueOf(`select array[
    (select count(*) from pg_proc where pronamespace = 'app_public'::regnamespace),
    (select count(*) from pg_views where schemaname = 'app_public'),
    (select count(*) from pg_policies where schemaname = 'app_public'),
    (select count(*) from pg_trigger where tgrelid = 'app_public.notes'::regclass),
    has_any_column_privilege('hosthome_api', 'app_public.notes', 'select')::int]::int[]`);

beforeEach(async () => {
  db = await createTestDatabase({ empty: true });
  writeMigrations(first);
  writeFiles(sandbox.folder, {
    "sql/a/policies.sql": `create policy see on app_public.notes using (app_public.one() = 1);
      grant select (body) on app_public.notes to hosthome_api;`,
    "sql/a/triggers.sql": `create trigger same before update on app_public.notes
      for each row execute function suppress_redundant_updates_trigger();`,
    "sql/a/views.sql": "create view app_public.ones as select app_public.one();",
    "sql/b/one.sql":
      "create function app_public.one() returns int immutable language sql as 'select app_public.two() - 1';",
    "sql/b/two.sql":
      "create function app_public.two() returns int immutable language sql as 'select 2';",
  });
  await run();
});
afterEach(() => db.drop());

test("sql/ is applied again only when it changed or a migration ran", async () => {
  expect(await run()).toEqual({ migrations: [], sqlApplied: false });
  writeFiles(sandbox.folder, { "sql/c.sql": "select 1;" });
  expect(await run()).toEqual({ migrations: [], sqlApplied: true });
  writeMigrations(first, "select 2;");
  expect(await run()).toEqual({ migrations: ["000002.sql"], sqlApplied: true });
});

test("what leaves sql/ leaves the database, and the data stays", async () => {
  expect(await inventory()).toEqual([2, 1, 1, 1, 1]);
  rmSync(join(sandbox.folder, "sql"), { recursive: true });
  await run();
  expect(await inventory()).toEqual([0, 0, 0, 0, 0]);
  expect(await valueOf("select body from app_public.notes")).toBe("kept");
});

test.each([
  ["with a position", "-- Oops\nselect 1,\n  nope;", /^sql\/c.sql:3: .*\[42703\]/],
  [
    "without one",
    "select 1;\n\ngrant execute on function nope to public;",
    /^sql\/c.sql:3: .*\[42883\]/,
  ],
])("an error %s names its file and line, and changes nothing", async (_, text, message) => {
  writeFiles(sandbox.folder, { "sql/c.sql": text });
  await expect(run()).rejects.toThrow(message);
  expect(await inventory()).toEqual([2, 1, 1, 1, 1]);
});

test("an error in a migration names its file and line", async () => {
  writeMigrations(first, "select 1;\nselect nope;");
  await expect(run()).rejects.toThrow(/^migrations\/committed\/000002.sql:5: .*\[42703\]/);
});

test.each([
  [
    "column",
    "alter table app_public.notes add n int generated always as (app_public.two()) stored",
  ],
  ["view", "create view public.mine as select * from app_public.ones"],
])("someone's %s that depends on sql/ is named, never dropped", async (kind, statement) => {
  await db.owner.query(statement);
  writeFiles(sandbox.folder, { "sql/c.sql": "select 1;" });
  await expect(run()).rejects.toMatchObject({
    code: "2BP01",
    message: expect.stringMatching(/depends on.*extension/),
  });
  expect(await inventory()).toEqual([2, 1, 1, 1, 1]);
});

test("a reporting view over tables is left alone", async () => {
  await db.owner.query("create view reporting.notes as select * from app_public.notes");
  writeFiles(sandbox.folder, { "sql/c.sql": "select 1;" });
  await run();
  expect(await valueOf("select body from reporting.notes")).toBe("kept");
});

test("a database that is newer, or has another history, is refused", async () => {
  writeMigrations(first, "select 2;");
  await run();
  writeMigrations(first, "select 3;");
  await expect(run()).rejects.toThrow(/ran a different 000002.sql/);
  rmSync(join(sandbox.folder, "migrations/committed/000002.sql"));
  await expect(run()).rejects.toThrow(/newer Hosthome/);
});

test("of two runs at once, one does the work", async () => {
  writeMigrations(first, "insert into app_public.notes values ('once');");
  const results = await Promise.all([run(), run()]);
  expect(results.map(({ sqlApplied }) => sqlApplied).sort()).toEqual([false, true]);
  expect(await valueOf("select count(*)::int from app_public.notes")).toBe(2);
});
