-- A file made here for a person. Attach it in the same transaction.
create function app_private.store_generated_file(owner_id uuid, name text, content bytea) returns app_public.files
language plpgsql volatile as $$
declare
  v_file app_public.files;
begin
  insert into app_public.files (provider_id, owner_id, name, generated, unattached_since)
  select p.provider_id, p.id, translate(store_generated_file.name, '/\', '--'), true, null
  from app_public.people p where p.id = store_generated_file.owner_id
  returning * into v_file;
  perform app_private.add_chunks(v_file, content);
  return app_private.seal_file(v_file.id);
end;
$$;
