create function app_public.delete_file(file_id uuid) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  perform from app_public.files f where f.id = file_id and f.owner_id = v_caller.id and not f.withheld for update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such file.');
  elsif app_private.is_attached(file_id) then
    perform app_hidden.fail('CONFLICT', 'The file is attached to something, so it stays.');
  end if;
  delete from app_public.files f where f.id = file_id;
  return true;
end;
$$;

comment on function app_public.delete_file is
$$@resultFieldName deleted
Deletes one of the caller's uploads that is attached to nothing, which frees its space at once.$$;
grant execute on function app_public.delete_file to hosthome_api;
