// The objects that sql/ folders make: listing them, remembering who made each, and dropping them.
import type pg from "pg";

export const HOSTHOME = "Hosthome";

/** Beside graphile-migrate's own tables, because they are needed before any migration has run. */
export async function ensureBookkeeping(client: pg.ClientBase): Promise<void> {
  await client.query(`
    create schema if not exists graphile_migrate;
    create table if not exists graphile_migrate.hosthome_objects (
      name text primary key, maker text not null, checksum text);
    create table if not exists graphile_migrate.hosthome_dropped (
      dropped_at timestamptz not null default now(), name text not null, definition text not null);
    create table if not exists graphile_migrate.hosthome_extensions (
      name text primary key, position integer not null, is_active boolean not null, content jsonb not null)`);
}

/** `is_ours` marks what stands in Hosthome's schemas, or is a reporting view that stands on it. */
const OBJECTS = `
  with schemas as (
    select oid, nspname in ('app_public', 'app_hidden', 'app_private') as is_ours from pg_namespace
    where nspname !~ '^(pg_|graphile_|information_schema$)'
  ), relations as (
    select c.oid, c.relkind, c.relowner, c.relacl, c.relnamespace, s.is_ours
    from pg_class c join schemas s on s.oid = c.relnamespace where c.relkind not in ('i', 'I', 'c')
  ), routines as (
    select p.oid, p.xmin, p.prosrc, p.proowner, p.proacl, s.is_ours
    from pg_proc p join schemas s on s.oid = p.pronamespace
    where p.oid not in (select objid from pg_depend where classid = 'pg_proc'::regclass and deptype in ('e', 'i'))
  ), standing_on_ours as materialized (
    select d.objid from pg_depend d
    where d.classid = 'pg_rewrite'::regclass and (
      d.refclassid = 'pg_proc'::regclass and d.refobjid in (select oid from routines where is_ours)
      or d.refclassid = 'pg_class'::regclass
        and d.refobjid in (select oid from relations where is_ours and relkind = 'v'))
  ), grants as (
    select 'pg_class'::regclass as catalog, oid, is_ours, relowner as owner, (aclexplode(relacl)).grantee from relations
    union
    select 'pg_class'::regclass, r.oid, r.is_ours, r.relowner, (aclexplode(a.attacl)).grantee
    from relations r join pg_attribute a on a.attrelid = r.oid and not a.attisdropped and a.attacl is not null
    union
    select 'pg_proc'::regclass, oid, is_ours, proowner, (aclexplode(proacl)).grantee from routines
  ), droppable (step, catalog, oid, made_in, is_ours, checksum) as (
    select 1, 'pg_policy'::regclass, p.oid, p.xmin, r.is_ours, null
    from pg_policy p join relations r on r.oid = p.polrelid
    union all
    select 2, 'pg_trigger'::regclass, t.oid, t.xmin, r.is_ours, null
    from pg_trigger t join relations r on r.oid = t.tgrelid where not t.tgisinternal and t.tgparentid = 0
    union all
    select 3, 'pg_class'::regclass, r.oid, w.xmin, r.relkind = 'v' and (r.is_ours
      or r.relnamespace is not distinct from to_regnamespace('reporting') and w.oid in (select * from standing_on_ours)), null
    from relations r join pg_rewrite w on w.ev_class = r.oid and w.rulename = '_RETURN'
    union all
    select 4, 'pg_proc'::regclass, oid, xmin, is_ours, md5(prosrc) from routines
    union all
    select 5, 'pg_type'::regclass, t.oid, t.xmin, false, null
    from pg_type t join schemas s on s.oid = t.typnamespace left join pg_class c on c.oid = t.typrelid
    where t.typtype in ('e', 'd') or c.relkind = 'c'
  )
  select 0 as step, format('grant on %s to %s', i.identity, n.role) as name,
    format('revoke all on %s %s from %s cascade', n.kind, i.identity, n.role) as "dropCommand",
    g.is_ours as "isOurs", null as checksum, null as "madeIn", g.catalog::text, g.oid, n.role as grantee
  from grants g, pg_identify_object(g.catalog, g.oid, 0) i, lateral (select
    case g.grantee when 0 then 'public' else g.grantee::regrole::text end,
    case g.catalog when 'pg_proc'::regclass then 'routine' else 'table' end) n (role, kind)
  where g.grantee <> g.owner
  union all
  select o.step, k.kind || ' ' || i.identity, format('drop %s %s', k.kind, i.identity),
    o.is_ours, o.checksum, o.made_in::text, o.catalog::text, o.oid, null
  from droppable o, pg_identify_object(o.catalog, o.oid, 0) i,
    lateral (select case o.step when 4 then replace(i.type, 'aggregate', 'routine') else i.type end) k (kind)
  order by 1, 2`;

export interface SqlObject {
  /** Such as `policy staff on app_public.people`. */
  name: string;
  dropCommand: string;
  isOurs: boolean;
  /** Of a function's body. */
  checksum: string | null;
  /** The transaction that last wrote it. */
  madeIn: string | null;
  catalog: string;
  oid: number;
  /** Set if this is a grant on the object. */
  grantee: string | null;
}

/** Who made each object, by its name: Hosthome, or the file of an extension. */
export type Ledger = Map<string, { maker: string; checksum: string | null }>;

export async function listObjects(client: pg.ClientBase): Promise<SqlObject[]> {
  return (await client.query<SqlObject>(OBJECTS)).rows;
}

/** Runs `work`, and gives the objects that it made. */
export async function objectsMadeBy(
  client: pg.ClientBase,
  work: () => Promise<unknown>,
): Promise<SqlObject[]> {
  const before = new Set((await listObjects(client)).map(({ name }) => name));
  await work();
  return (await listObjects(client)).filter(({ name }) => !before.has(name));
}

export async function readLedger(client: pg.ClientBase): Promise<Ledger> {
  const { rows } = await client.query("select * from graphile_migrate.hosthome_objects");
  return new Map(rows.map(({ name, ...entry }) => [name, entry]));
}

export async function addToLedger(
  client: pg.ClientBase,
  objects: SqlObject[],
  makerOf: (object: SqlObject) => string = () => HOSTHOME,
): Promise<void> {
  await client.query(
    `insert into graphile_migrate.hosthome_objects select * from unnest($1::text[], $2::text[], $3::text[])
     on conflict (name) do update set maker = excluded.maker, checksum = excluded.checksum`,
    [objects.map(({ name }) => name), objects.map(makerOf), objects.map((o) => o.checksum)],
  );
}

/** Views and functions depend on each other in any order, so this goes round until none is left. */
const DROP_ALL = `
do $$
declare
  v_pending text[] := current_setting('hosthome.drops');
  v_blocked text[];
  v_command text;
  v_reasons text[];
  v_reason text;
begin
  while cardinality(v_pending) > 0 loop
    v_blocked := '{}';
    v_reasons := '{}';
    foreach v_command in array v_pending loop
      begin
        execute v_command;
      exception when dependent_objects_still_exist then
        get stacked diagnostics v_reason = pg_exception_detail;
        v_blocked := v_blocked || v_command;
        v_reasons := v_reasons || string_to_array(v_reason, E'\\n');
      end;
    end loop;
    if v_blocked = v_pending then
      raise dependent_objects_still_exist using message = format(
        'Cannot apply sql/ while something outside it depends on it: %s. Move that to the sql/ folder of an '
        'extension (docs/develop/extensions.md), and drop the original. A column or an index cannot depend on sql/.',
        (select string_agg(distinct r, '; ') from unnest(v_reasons) r));
    end if;
    v_pending := v_blocked;
  end loop;
end;
$$`;

/**
 * Removes all that the sql/ folders made, and whatever else is of those kinds in Hosthome's schemas.
 * Nothing cascades: if a table or someone's own view depends on one, this fails and names it.
 */
export async function dropObjects(client: pg.ClientBase): Promise<void> {
  const ledger = await readLedger(client);
  const commands = (await listObjects(client))
    .filter(({ name, isOurs }) => isOurs || ledger.has(name))
    .map(({ dropCommand }) => dropCommand);
  await client.query("select from set_config('hosthome.drops', $1::text[]::text, true)", [
    commands,
  ]);
  await client.query(DROP_ALL);
  await client.query("delete from graphile_migrate.hosthome_objects");
}
