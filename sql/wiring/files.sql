-- Whether anything holds on to a file. Each way of attaching one has a line here.
create function app_private.is_attached(file_id uuid) returns boolean
language sql stable as $$
  select app_private.is_check_evidence(file_id)
    or app_private.is_agreement_file(file_id)
    or app_private.is_note_file(file_id)
    or app_private.is_profile_photo(file_id)
    or app_private.is_response_file(file_id);
$$;

-- Whom a file is about. Null means its owner.
create function app_private.file_subjects(file_id uuid) returns uuid[]
language sql stable as $$
  select app_private.people_checked_with(file_id) || app_private.people_noted_with(file_id);
$$;
