-- Anyone signed in may note an opening, since it gives nothing to a reader who cannot see the file.
create function app_hidden.note_opening(file_id uuid) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_file app_public.files;
begin
  select * into v_file from app_public.files f
  where f.id = file_id and f.provider_id = v_caller.provider_id for key share;
  if not found then
    return;
  end if;
  insert into app_hidden.file_openings (file_id, provider_id, reader_id, expires_at)
  values (v_file.id, v_file.provider_id, v_caller.id, now() + interval '1 hour')
  on conflict on constraint file_openings_pkey do update set expires_at = excluded.expires_at;
  if app_hidden.is_staff(v_caller.role) then
    perform app_private.record_event('file_opened', v_file.provider_id, s.id,
      details => jsonb_build_object('fileId', v_file.id))
    from unnest(coalesce(app_private.file_subjects(v_file.id), array[v_file.owner_id])) s (id)
    where s.id <> v_caller.id;
  end if;
end;
$$;

-- Runs with the caller's rights, so the policies on files decide.
create function app_public.open_file(file_id uuid) returns app_public.files
language plpgsql volatile as $$
declare
  v_file app_public.files;
begin
  if app_hidden.caller_id() is null then
    perform app_hidden.fail('UNAUTHENTICATED', 'Sign in first.');
  end if;
  select * into v_file from app_public.files f where f.id = file_id;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such file.');
  end if;
  perform app_hidden.note_opening(file_id);
  return v_file;
end;
$$;

comment on function app_public.open_file is
$$@behavior -*
The start of every download. For an hour afterwards the caller can select the file's rows of app_hidden.file_chunks.$$;
grant execute on function app_public.open_file, app_hidden.note_opening to hosthome_api;
