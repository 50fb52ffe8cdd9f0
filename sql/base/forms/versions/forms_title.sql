create function app_public.forms_title(form app_public.forms) returns text
language sql stable as $$
  select coalesce(app_hidden.in_caller_language(form.definition -> 'title'), form.code);
$$;

comment on function app_public.forms_title is E'@notNull\nThe form''s name, in the caller''s language.';
grant execute on function app_public.forms_title to hosthome_api;
