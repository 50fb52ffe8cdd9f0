// Checks every function's body against the schema, which applying sql/ does not. It needs a
// TEST_DATABASE_URL whose template1 has plpgsql_check in the schema `lint`: .ci/postgres makes one.
import type pg from "pg";
import { withClient, withDatabase } from "../cli/database/connect.ts";
import { errorMessage } from "../formats/errors.ts";
import { startTestServer } from "../test/support/server.ts";

const OURS = `select p.oid, p.prorettype, l.lanname from pg_proc p join pg_language l on l.oid = p.prolang
  where p.pronamespace::regnamespace::text in ('app_public', 'app_hidden', 'app_private')`;

/** One of each kind of fault, so that a check which has gone blind fails. */
const PLANTED = `
  set local check_function_bodies = off;
  create function app_private.planted_sql() returns text language sql as 'select absent from app_public.people';
  create function app_private.planted_plpgsql() returns void language plpgsql as 'begin perform app_private.absent(); end';
  create function app_private.planted_trigger() returns trigger language plpgsql as 'begin new.absent := 1; return new; end';
  create trigger planted before insert on app_public.people for each row execute function app_private.planted_trigger();
  set local check_function_bodies = on;`;

/** A trigger's function is checked for each table that uses it, with that trigger's transition tables. */
async function plpgsqlFaults(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query(`
    with uses as materialized (
      select distinct f.oid, coalesce(t.tgrelid, 0) as relid, t.tgoldtable, t.tgnewtable
      from (${OURS}) f left join pg_trigger t on t.tgfoid = f.oid
      where f.lanname = 'plpgsql' and (f.prorettype <> 'trigger'::regtype or t.oid is not null))
    select distinct concat(u.oid::regproc, ':', c.lineno, ': ', c.level, ': ', c.message,
      ' (' || c.detail || ')', ' on ' || nullif(u.relid, 0)::regclass) as fault
    from uses u, lint.plpgsql_check_function_tb(u.oid::regprocedure, u.relid::regclass,
      fatal_errors => false, extra_warnings => false, oldtable => u.tgoldtable, newtable => u.tgnewtable) c
    -- It says this of every literal that is assigned without a cast, such as '{}' to an array.
    where c.message <> 'target type is different type than source type'
    union all
    select f.oid::regproc || ': no trigger uses it' from (${OURS}) f
    where f.prorettype = 'trigger'::regtype and not exists (select from pg_trigger where tgfoid = f.oid)`);
  return rows.map(({ fault }) => fault);
}

async function sqlFaults(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query(
    `select oid, oid::regproc as name from (${OURS}) f where lanname = 'sql'`,
  );
  const faults: string[] = [];
  await client.query("savepoint clean");
  for (const { oid, name } of rows) {
    await client.query("select fmgr_sql_validator($1)", [oid]).catch((error) => {
      faults.push(`${name}: ${errorMessage(error)}`);
      return client.query("rollback to clean");
    });
  }
  return faults;
}

const stop = await startTestServer();
try {
  const { url, prefix } = JSON.parse(process.env.HOSTHOME_TEST_SERVER!);
  const found = await withClient(withDatabase(url, `${prefix}_template`), async (client) => {
    // Any function may be reached from a definer, whose search path is empty.
    await client.query(`begin; ${PLANTED} set local search_path = ''`);
    return [...(await plpgsqlFaults(client)), ...(await sqlFaults(client))];
  });
  const faults = found.filter((fault) => !fault.startsWith("app_private.planted_"));
  for (const kind of ["sql", "plpgsql", "trigger"]) {
    const isSeen = found.some((fault) => fault.startsWith(`app_private.planted_${kind}:`));
    if (!isSeen) faults.push(`The check missed the fault planted in a ${kind} function.`);
  }
  console.log(faults.sort().join("\n") || "Every function's body is valid.");
  if (faults.length > 0) process.exitCode = 1;
} finally {
  await stop();
}
