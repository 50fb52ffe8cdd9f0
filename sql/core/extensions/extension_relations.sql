-- The tables and views of extensions, removed ones too, with the smart tags of their comments.
create function app_hidden.extension_relations()
returns table (extension text, name text, relation regclass, is_table boolean, has_person boolean, tags text[])
language sql stable rows 5 as $$
  select e.name, c.relname::text, c.oid::regclass, c.relkind in ('r', 'p'),
    exists (
      select from pg_attribute a where a.attrelid = c.oid and a.attname = 'person_id' and a.atttypid = 'uuid'::regtype),
    array(select m[1] from regexp_matches(obj_description(c.oid, 'pg_class'), '^@(\w+)', 'gn') m)
  from app_hidden.installed_extensions() e
  join pg_namespace n on n.nspname = 'ext_' || e.name
  join pg_class c on c.relnamespace = n.oid and c.relkind in ('r', 'p', 'v', 'm');
$$;

-- The columns that the caller may select, in their order.
create function app_hidden.readable_columns(relation regclass) returns text[]
language sql stable as $$
  select array_agg(a.attname::text order by a.attnum) from pg_attribute a
  where a.attrelid = relation and a.attnum > 0 and not a.attisdropped
    and has_column_privilege(relation, a.attnum, 'select');
$$;

grant execute on function app_hidden.extension_relations, app_hidden.readable_columns to hosthome_api;
