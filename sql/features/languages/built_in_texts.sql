-- Every text that sql/ has in English and Spanish: in a view of constants, or as a literal in a function.
-- It reads the catalog, so that a new text needs no line anywhere.
create function app_private.built_in_texts() returns table (place text, text jsonb)
language plpgsql stable as $$
declare
  v_view name;
begin
  for v_view in
    select c.relname from pg_catalog.pg_class c join pg_catalog.pg_rewrite r on r.ev_class = c.oid
    where c.relnamespace = 'app_private'::regnamespace and not exists (
      select from pg_catalog.pg_depend d
      where d.classid = 'pg_rewrite'::regclass and d.objid = r.oid
        and d.refclassid = 'pg_class'::regclass and d.refobjid <> c.oid)
    and exists (select from pg_catalog.pg_attribute a where a.attrelid = c.oid and a.atttypid = 'jsonb'::regtype)
  loop
    return query execute format(
      'select %L::text, jsonb_path_query(to_jsonb(v), $1) from app_private.%1$I v', v_view)
    using 'strict $.** ? (@.en.type() == "string" && @.es.type() == "string")'::jsonpath;
  end loop;

  return query
  select p.proname::text,
    jsonb_build_object('en', replace(m[1], '''''', ''''), 'es', replace(m[2], '''''', ''''))
  from pg_catalog.pg_proc p,
    regexp_matches(p.prosrc, '\{\s*"en": "([^"\n]+)",\s*"es": "([^"\n]+)"\s*\}', 'g') m
  where p.pronamespace::regnamespace::text in ('app_public', 'app_hidden', 'app_private');
end;
$$;
