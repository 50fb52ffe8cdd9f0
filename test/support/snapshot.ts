// What a database holds, in a form that can be compared whole.
import { withClient } from "../../cli/database/connect.ts";

const SCHEMAS = "('app_public', 'app_hidden', 'app_private')";

const lines = async (client, text): Promise<string[]> =>
  (await client.query({ text, rowMode: "array" })).rows.map(([line]) => line).sort();

/** Every row of every table, and the waiting jobs, as JSON text by table. */
export const readData = (url: string): Promise<Record<string, string[]>> =>
  withClient(url, async (client) => {
    const tables = await lines(
      client,
      `select oid::regclass::text from pg_class where relkind = 'r' and relnamespace::regnamespace::text in ${SCHEMAS}`,
    );
    const data = {};
    for (const table of [...tables, "graphile_worker._private_jobs"]) {
      // Each value as text, so that no number is rounded on its way through JavaScript.
      data[table] = await lines(
        client,
        `select (select jsonb_object_agg(key, value::text) from jsonb_each(to_jsonb(t.*)))::text from ${table} t`,
      );
    }
    return data;
  });

/** One line for each object, with its definition, rights and description. */
export const readCatalog = (url: string): Promise<string[]> =>
  withClient(url, (client) =>
    lines(
      client,
      `with schemas as (select * from pg_namespace where nspname in ${SCHEMAS}),
       relations as (select * from pg_class where relnamespace in (select oid from schemas))
       select concat_ws(' ', 'schema', nspname, nspacl) from schemas
       union all select 'extension ' || extname from pg_extension
       union all select concat_ws(' ', 'relation', oid::regclass, relkind, relpersistence, relrowsecurity, reloptions,
         coalesce(relacl, acldefault('r', relowner)), pg_get_viewdef(oid), pg_get_indexdef(oid), obj_description(oid, 'pg_class')) from relations
       union all select concat_ws(' ', 'column', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull,
         attcollation::regcollation, attidentity, attgenerated, pg_get_expr(adbin, adrelid), attacl, col_description(attrelid, attnum))
         from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum
         where attrelid in (select oid from relations) and attnum > 0 and not attisdropped
       union all select concat_ws(' ', 'constraint', conrelid::regclass, conname, pg_get_constraintdef(oid))
         from pg_constraint where connamespace in (select oid from schemas)
       union all select concat_ws(' ', 'type', t.oid::regtype, typtype, obj_description(t.oid, 'pg_type'),
         array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder))
         from pg_type t where typnamespace in (select oid from schemas)
       union all select concat_ws(' ', 'function', oid::regprocedure, proacl, obj_description(oid, 'pg_proc'),
         case when prokind <> 'a' then pg_get_functiondef(oid) end) from pg_proc where pronamespace in (select oid from schemas)
       union all select pg_get_triggerdef(oid) from pg_trigger where tgrelid in (select oid from relations) and not tgisinternal
       union all select 'policy ' || p::text from pg_policies p where schemaname in ${SCHEMAS}`,
    ),
  );
