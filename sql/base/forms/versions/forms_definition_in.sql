create function app_public.forms_definition_in(form app_public.forms, language text) returns jsonb
language sql stable security definer set search_path = '' as $$
  select app_private.localize_form(f.definition,
    app_private.locale_of(c.id) || jsonb_build_object('language', forms_definition_in.language), c.id::text)
  from app_public.forms f, app_hidden.caller() c
  where f.id = form.id and f.provider_id = c.provider_id and (f.status <> 'draft' or c.role = 'admin');
$$;

comment on function app_public.forms_definition_in is
$$@param language Such as `es`. A text that lacks it is in the provider's language.
As `localizedDefinition`, in a language other than the caller's: for printing the form for someone else.$$;
grant execute on function app_public.forms_definition_in to hosthome_api;
