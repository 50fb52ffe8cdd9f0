-- The person's rows in the tables of extensions, as far as the caller can read them.
create function app_hidden.readable_extension_data(person_id uuid) returns jsonb
language plpgsql stable as $$
declare
  v_data jsonb := '{}';
  v_rows jsonb;
  v record;
begin
  for v in
    select r.relation, format('ext_%s.%s', r.extension, r.name) as key, c.names
    from app_hidden.extension_relations() r, app_hidden.readable_columns(r.relation) c (names)
    where r.is_table and r.has_person and 'notInDownload' <> all (r.tags) and 'person_id' = any (c.names)
      and has_schema_privilege('ext_' || r.extension, 'usage')
  loop
    execute format('select jsonb_agg(r.*) from (select %s from %s t where t.person_id = $1) r',
      (select string_agg(quote_ident(n), ', ') from unnest(v.names) n), v.relation)
    into v_rows using person_id;
    if v_rows is not null then
      v_data := v_data || jsonb_build_object(v.key, v_rows);
    end if;
  end loop;
  return v_data;
end;
$$;

grant execute on function app_hidden.readable_extension_data to hosthome_api;
