import { appSchemas, column, useWorld } from "./catalog.ts";

const { after, connect } = useWorld();

const tables = `select c.oid::regclass::text from pg_class c where c.relnamespace::regnamespace::text in ${appSchemas}`;
const functions = `select p.oid::regproc::text from pg_proc p where p.pronamespace::regnamespace::text in ${appSchemas}`;
const keys = `select k.conname::text from pg_constraint k where k.contype = 'f' and k.connamespace::regnamespace::text in ${appSchemas}`;

// [the rule, a query for what breaks it, a way to break it]
const rules = [
  [
    "every table has row security",
    `${tables} and c.relkind in ('r', 'p') and not c.relrowsecurity`,
    "create table app_private.bare ()",
  ],
  [
    "no table or column can be written by the API",
    `${tables} and c.relkind in ('r', 'p', 'v') and (
       has_table_privilege('hosthome_api', c.oid, 'delete, truncate, trigger')
       or has_any_column_privilege('hosthome_api', c.oid, 'insert, update, references'))`,
    "grant update (name) on app_public.people to hosthome_api",
  ],
  [
    "every view runs with its reader's rights",
    `${tables} and c.relkind in ('v', 'm') and coalesce(c.reloptions::text, '') !~ 'security_invoker=(true|on)'`,
    "create view app_public.leak as select * from app_public.people",
  ],
  [
    "every definer function pins its search path",
    `${functions} and p.prosecdef and not coalesce('search_path=""' = any (p.proconfig), false)`,
    "alter function app_public.sign_out reset search_path",
  ],
  [
    "no function is executable by PUBLIC",
    `${functions} and has_function_privilege('public', p.oid, 'execute')`,
    "grant execute on function app_private.start_session to public",
  ],
  [
    "every policy is for reading and names the API's role",
    `select policyname::text from pg_policies
     where schemaname in ${appSchemas} and (roles <> '{hosthome_api}' or cmd <> 'SELECT')`,
    "create policy everyone on app_public.people for select using (false)",
  ],
  [
    "every foreign key has an index",
    `${keys} and not exists (
       select from pg_index i where i.indrelid = k.conrelid and i.indpred is null
         and (i.indkey::int2[])[0:cardinality(k.conkey) - 1] @> k.conkey)`,
    "drop index app_public.people_coordinator_id_provider_id_idx",
  ],
  [
    "every foreign key includes the provider",
    `${keys} and not exists (
       select from pg_attribute a
       where a.attrelid = k.conrelid and a.attname = 'provider_id' and a.attnum = any (k.conkey))`,
    "alter table app_public.tasks add foreign key (person_id) references app_public.people",
  ],
  [
    "the API's role cannot enter the private schemas",
    `select nspname::text from pg_namespace
     where nspname in ('app_private', 'graphile_worker', 'graphile_migrate')
       and has_schema_privilege('hosthome_api', oid, 'usage')`,
    "grant usage on schema app_private to hosthome_api",
  ],
];

describe.each(rules)("%s", (_rule, query, breakIt) => {
  const offenders = (client) => column(client, query);
  test("holds", async () => expect(await after("", offenders)).toEqual([]));
  test("fails when broken", async () => expect(await after(breakIt, offenders)).toHaveLength(1));
});

test("the gateway's login owns nothing and cannot bypass row security", async () => {
  const { rows } = await (
    await connect()
  ).query(`
    select rolsuper, rolbypassrls, rolcreaterole,
      exists (select from pg_shdepend where deptype = 'o' and pg_has_role(refobjid, 'member')) as owns
    from pg_roles where rolname = current_user`);
  expect(rows).toEqual([
    { rolsuper: false, rolbypassrls: false, rolcreaterole: false, owns: false },
  ]);
});
