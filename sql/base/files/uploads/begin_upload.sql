create function app_public.begin_upload(name text default null, expected_size bigint default null) returns uuid
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_id uuid;
begin
  perform app_private.require_room(v_caller, 0, coalesce(expected_size, 0));
  if (select count(*) from app_public.files f
    where f.owner_id = v_caller.id and f.unattached_since is not null) >= 500 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'You may have at most 500 uploads that are attached to nothing.');
  end if;
  insert into app_public.files (provider_id, owner_id, name)
  values (v_caller.provider_id, v_caller.id, coalesce(app_private.clean_text(name, 'file name', 1000), ''))
  returning id into v_id;
  return v_id;
end;
$$;

comment on function app_public.begin_upload is
$$@behavior -*
Starts an upload, for append_upload and finish_upload. A size that will not fit is refused at once.$$;
grant execute on function app_public.begin_upload to hosthome_api;
