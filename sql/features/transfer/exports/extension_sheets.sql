-- An extension's table or view whose comment has the tag @export. `path` is NAME/VIEW.
create function app_private.extension_sheets(path text) returns jsonb
language plpgsql stable as $$
declare
  v_sheets jsonb;
begin
  select jsonb_agg(jsonb_build_object('name', r.name, 'relation', r.relation::oid, 'columns', (
    select jsonb_agg(jsonb_strip_nulls(jsonb_build_object('header', a.attname, 'format',
      case a.atttypid when 'date'::regtype then 'date' when 'timestamptz'::regtype then 'time' end)) order by a.attnum)
    from pg_attribute a
    where a.attrelid = r.relation and a.attnum > 0 and not a.attisdropped and a.attname <> 'provider_id'
      and has_column_privilege('hosthome_api', r.relation, a.attnum, 'select'))))
  into v_sheets
  from app_hidden.extension_relations() r
  where r.extension || '/' || r.name = path and 'export' = any (r.tags)
    and has_any_column_privilege('hosthome_api', r.relation, 'select')
    and has_schema_privilege('hosthome_api', 'ext_' || r.extension, 'usage');
  if v_sheets is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such export.');
  end if;
  return v_sheets;
end;
$$;

-- Runs with the caller's rights. A page ends with all the rows of its last id, so none is lost if ids repeat.
create function app_hidden.extension_page(sheet jsonb, after jsonb, out rows jsonb, out next jsonb)
language plpgsql stable as $$
declare
  v_relation regclass := (sheet ->> 'relation')::oid;
  v_cells text := (
    select string_agg(format(case c.item ->> 'format'
      when 'time' then $f$to_jsonb(to_char(t.%1$I at time zone $2, 'YYYY-MM-DD HH24:MI:SS'))$f$
      else $f$case when jsonb_typeof(to_jsonb(t.%1$I)) in ('object', 'array')
        then to_jsonb(to_jsonb(t.%1$I)::text) else to_jsonb(t.%1$I) end$f$
    end, c.item ->> 'header'), ', ' order by c.index)
    from jsonb_array_elements(sheet -> 'columns') with ordinality c (item, index));
begin
  if v_cells is null then
    return;
  end if;
  execute format(
    'select jsonb_agg(p.cells order by p.id), jsonb_agg(p.id order by p.id) -> -1 from (
       select t.id, to_jsonb(array[%s]) as cells from %s t
       where t.provider_id = $1 %s order by t.id fetch first 500 rows with ties) p',
    v_cells, v_relation, case when after is not null then format('and t.id > %L', after #>> '{}') end)
  into rows, next using (sheet ->> 'providerId')::uuid, sheet ->> 'timeZone';
end;
$$;

grant execute on function app_hidden.extension_page to hosthome_api;
