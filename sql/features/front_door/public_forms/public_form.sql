create function app_public.public_form(
  provider text, purpose app_public.public_form_purpose, language text default null
) returns app_public.blank_form
language plpgsql stable security definer set search_path = '' as $$
declare
  v_provider_id uuid := (select o.id from app_public.providers o where o.slug = lower(btrim(provider)));
  v_form app_public.forms := app_private.available_form(
    v_provider_id, app_private.open_form_code(v_provider_id, purpose));
  v_ticket text;
  v_definition jsonb;
begin
  if v_form.id is null then
    return null;
  end if;
  v_ticket := app_private.issue_ticket(v_form, purpose);
  -- Which answers alert staff, or rule someone out, is not for the public to read. And nothing is prefilled: the key
  -- would only have a browser offer a referrer's own name.
  v_definition := app_private.patch_fields(v_form.definition - '{alerts, screenOut}'::text[], (
    select jsonb_object_agg(q.ref, '{"prefill": null}'::jsonb) from app_private.form_questions q
    where q.form_id = v_form.id and q.field ? 'prefill'));
  return (
    v_ticket, app_private.localize_form(v_definition, app_private.public_locale(v_provider_id, language), v_ticket),
    app_public.evaluate_public_form(v_ticket, '{}', language));
end;
$$;

comment on function app_public.public_form is
$$@param provider The provider's slug.
@param purpose Which form.
@param language The reader's language, such as `es`. The provider's by default.
Opens a form that needs no account. For anyone. Null if it is not in the public page's `openForms`.$$;
grant execute on function app_public.public_form to hosthome_api;
