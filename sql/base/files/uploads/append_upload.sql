create function app_public.append_upload(file_id uuid, bytes bytea) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_file app_public.files := app_private.lock_upload(v_caller, file_id);
begin
  if v_file.sha256 is not null then
    perform app_hidden.fail('INVALID_TRANSITION', 'The upload is finished, and a file never changes.');
  elsif bytes is null then
    perform app_hidden.fail('INVALID_INPUT', 'The bytes are missing.');
  end if;
  perform app_private.require_room(v_caller, v_file.size, length(bytes));
  perform app_private.add_chunks(v_file, bytes);
end;
$$;

comment on function app_public.append_upload is
$$@behavior -*
Adds bytes to the end of the caller's unfinished upload.$$;
grant execute on function app_public.append_upload to hosthome_api;
