create function app_private.is_check_evidence(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_hidden.check_files a where a.file_id = is_check_evidence.file_id);
$$;

create function app_private.attach_evidence(record app_public.check_records, file_id uuid) returns void
language plpgsql volatile as $$
begin
  if (app_private.claim_upload(file_id, record.recorder_id)).id is null then
    perform app_hidden.fail('NOT_FOUND', 'You have no such upload. Upload the file again.');
  end if;
  insert into app_hidden.check_files (check_record_id, provider_id, file_id)
  values (record.id, record.provider_id, file_id);
end;
$$;

-- A check's evidence is staff's upload, but it is about the person checked. Null for any other file.
create function app_private.people_checked_with(file_id uuid) returns uuid[]
language sql stable as $$
  select array_agg(distinct c.person_id)
  from app_hidden.check_files a join app_public.check_records c on c.id = a.check_record_id
  where a.file_id = people_checked_with.file_id;
$$;
