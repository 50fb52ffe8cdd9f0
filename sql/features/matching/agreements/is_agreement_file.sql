create function app_private.is_agreement_file(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.agreement_signatures a where a.file_id = is_agreement_file.file_id);
$$;
