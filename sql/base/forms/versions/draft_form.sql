create function app_public.draft_form(form_id uuid) returns app_public.forms
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_source app_public.forms := app_private.lock_form(form_id);
  v_draft app_public.forms;
begin
  insert into app_public.forms (provider_id, code, version, definition)
  values (v_source.provider_id, v_source.code, app_private.next_form_version(v_source.provider_id, v_source.code),
    app_public.forms_source(v_source))
  on conflict do nothing;
  select * into v_draft from app_public.forms f
  where f.provider_id = v_source.provider_id and f.code = v_source.code and f.status = 'draft';
  return v_draft;
end;
$$;

comment on function app_public.draft_form is
$$@resultFieldName form
@param form_id The version to start from.
Starts the next version as a copy of this one. If the form already has a draft, returns that. For admins.$$;
grant execute on function app_public.draft_form to hosthome_api;
