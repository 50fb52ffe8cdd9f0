-- Gives an extension what Hosthome's own tables and mutations get from the catalog. `hosthome migrate` calls it once
-- the extension's sql/ has run.
create function app_private.adopt_extension(name text) returns void
language plpgsql volatile as $$
declare
  v_schema regnamespace := to_regnamespace('ext_' || name);
  v record;
begin
  perform app_private.refuse_faults(array(select f from app_private.form_faults(d.definition) f))
  from jsonb_path_query(app_private.extension_content(name), '$.settings') d (definition);
  if app_private.extension_content(name) ? 'download' and not (
    app_private.extension_content(name) -> 'download' ? 'title'
    and to_regprocedure(v_schema || '.download_status(uuid, date, date)') is not null
    and to_regprocedure(v_schema || '.download_files(uuid, date, date, text[])') is not null)
  then
    raise 'download.yaml needs a title, and the functions download_status and download_files.';
  end if;
  execute format('grant usage on schema %s to hosthome_api', v_schema);

  for v in select * from app_hidden.extension_relations() r where r.extension = adopt_extension.name loop
    if 'export' = any (v.tags) and not app_hidden.readable_columns(v.relation) @> '{id, provider_id}' then
      raise '% needs the columns id and provider_id to be an export.', v.relation;
    end if;
    continue when not v.is_table;
    execute format(
      'create trigger read_only_token before insert or update or delete on %s for each statement
       when (starts_with(current_setting(''hosthome.token'', true), %L)) execute function app_private.refuse_write()',
      v.relation, app_private.token_prefix('read_only'));
    if v.has_person then
      execute format(
        'create policy not_veiled on %s as restrictive for select to hosthome_api
         using (person_id is null or person_id not in (select app_hidden.veiled_people()))', v.relation);
    end if;
  end loop;

  perform app_private.guard_mutations(v_schema), app_private.guard_mutations('app_public');
end;
$$;
