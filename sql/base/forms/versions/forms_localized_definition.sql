create function app_public.forms_localized_definition(form app_public.forms) returns jsonb
language sql stable as $$
  select app_public.localize_form(form.definition);
$$;

comment on function app_public.forms_localized_definition is
$$@notNull
The definition ready to draw: each text in the caller's language, else the provider's, and choices in the order to show
them.$$;
grant execute on function app_public.forms_localized_definition to hosthome_api;
