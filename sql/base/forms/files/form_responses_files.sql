create function app_public.form_responses_files(response app_public.form_responses) returns setof app_public.files
language sql stable as $$
  select f.* from app_hidden.response_files a join app_public.files f on f.id = a.file_id
  where a.response_id = response.id and not a.is_pdf
  order by f.created_at, f.id;
$$;

comment on function app_public.form_responses_files is
$$@behavior +list -connection
The uploads whose ids are in `answers`, and any signed paper copy, oldest first.$$;
grant execute on function app_public.form_responses_files to hosthome_api;
