create function app_private.lock_upload(caller app_public.people, file_id uuid) returns app_public.files
language plpgsql volatile as $$
declare
  v_file app_public.files;
begin
  select * into v_file from app_public.files f where f.id = file_id and f.owner_id = caller.id for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such file.');
  end if;
  return v_file;
end;
$$;
