-- The files that a signature covers, by id.
create function app_private.signed_files(response app_public.form_responses) returns jsonb
language plpgsql stable as $$
begin
  return (
    select coalesce(jsonb_object_agg(f.id, jsonb_build_object('name', f.name, 'sha256', f.sha256)), '{}')
    from app_public.form_responses_files(response) f);
end;
$$;

-- Signing trusts the hash taken at upload, to stay quick. Verifying reads the bytes again.
create function app_private.files_are_intact(response app_public.form_responses) returns boolean
language sql stable as $$
  select not exists (
    select from app_public.form_responses_files(response) f
    where f.sha256 is distinct from encode(sha256(app_private.file_content(f.id)), 'hex'));
$$;
