-- Each once and in one order, so that two lists of the same files are equal.
create function app_private.checked_file_ids(file_ids uuid[]) returns uuid[]
language plpgsql stable as $$
begin
  if cardinality(file_ids) > 10 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A note may have at most 10 files.');
  end if;
  return array(select distinct f.id from unnest(file_ids) f (id) order by 1);
end;
$$;

-- Takes hold of the note's files that are new to it. A file is erased with its note, so it can serve nothing else.
create function app_private.attach_to_note(note app_public.notes, uploader_id uuid) returns void
language plpgsql volatile as $$
declare
  v_file_id uuid;
begin
  for v_file_id in
    select unnest(note.file_ids) except select a.file_id from app_hidden.note_files a where a.note_id = note.id
  loop
    if (app_private.claim_upload(v_file_id, uploader_id)).id is null then
      perform app_hidden.fail('NOT_FOUND', 'You have no such upload. Upload the file again.');
    elsif app_private.is_attached(v_file_id) then
      perform app_hidden.fail('CONFLICT', 'That file is attached to something else already. Upload it again.');
    end if;
    insert into app_hidden.note_files (file_id, provider_id, note_id) values (v_file_id, note.provider_id, note.id);
  end loop;
end;
$$;

create function app_private.is_note_file(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_hidden.note_files a where a.file_id = is_note_file.file_id);
$$;

-- A note's file is staff's upload, but it is about the note's person. Null for any other file.
create function app_private.people_noted_with(file_id uuid) returns uuid[]
language sql stable as $$
  select array_agg(n.person_id) from app_hidden.note_files a join app_public.notes n on n.id = a.note_id
  where a.file_id = people_noted_with.file_id;
$$;
