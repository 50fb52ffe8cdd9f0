create function app_public.finish_upload(file_id uuid) returns app_public.files
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_file app_public.files := app_private.lock_upload(app_private.require_caller(), file_id);
begin
  if v_file.sha256 is not null then
    return v_file;
  end if;
  return app_private.seal_file(file_id);
end;
$$;

comment on function app_public.finish_upload is
$$@behavior -*
Judges the caller's upload by its content, and makes it a file that an answer can name.$$;
grant execute on function app_public.finish_upload to hosthome_api;
