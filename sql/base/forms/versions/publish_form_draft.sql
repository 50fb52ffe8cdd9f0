create function app_public.publish_form_draft(form_id uuid) returns app_public.forms
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_form app_public.forms := app_private.lock_form(form_id);
begin
  if v_form.status = 'available' then
    return v_form;
  end if;
  v_form := app_private.lock_form_draft(form_id);
  perform app_private.refuse_faults(app_private.provider_form_faults(v_form.provider_id, v_form.definition));
  return app_private.make_available(v_form);
end;
$$;

comment on function app_public.publish_form_draft is
$$@resultFieldName form
Checks a draft and makes it the available version. For admins.$$;
grant execute on function app_public.publish_form_draft to hosthome_api;
