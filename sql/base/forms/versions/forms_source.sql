create function app_public.forms_source(form app_public.forms) returns jsonb
language sql stable as $$
  select coalesce(form.as_written, form.definition);
$$;

comment on function app_public.forms_source is
$$@notNull
The definition as it was written, before publishing copied in lists of choices and inherited privacy marks.$$;
grant execute on function app_public.forms_source to hosthome_api;
