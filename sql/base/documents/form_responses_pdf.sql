create function app_public.form_responses_pdf(response app_public.form_responses) returns app_public.files
language sql stable as $$
  select f.* from app_hidden.response_files a join app_public.files f on f.id = a.file_id
  where a.response_id = response.id and a.is_pdf;
$$;

comment on function app_public.form_responses_pdf is
  'The submission as a PDF, made shortly after submitting. If the form has restricted fields, it is null for those '
  'who may not read them.';
grant execute on function app_public.form_responses_pdf to hosthome_api;
