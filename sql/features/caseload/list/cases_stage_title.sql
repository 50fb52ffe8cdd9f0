create function app_public.cases_stage_title(case_row app_public.cases) returns text
language sql stable as $$ select app_hidden.in_caller_language(case_row.texts -> 'title'); $$;

comment on function app_public.cases_stage_title is 'The stage''s name, in the caller''s language.';
grant execute on function app_public.cases_stage_title to hosthome_api;
