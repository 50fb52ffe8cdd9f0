-- Whether anything holds on to a file. Each way of attaching one has a line here.
create function app_private.is_attached(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_hidden.check_files a where a.file_id = is_attached.file_id)
    or exists (select from app_public.agreement_signatures a where a.file_id = is_attached.file_id)
    or exists (select from app_hidden.response_files a where a.file_id = is_attached.file_id);
$$;
