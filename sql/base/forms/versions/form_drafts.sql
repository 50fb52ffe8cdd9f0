create function app_public.draft_form(form_id uuid) returns app_public.forms
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_source app_public.forms := app_private.lock_form(form_id);
  v_draft app_public.forms;
begin
  insert into app_public.forms (provider_id, code, version, definition)
  values (v_source.provider_id, v_source.code, app_private.next_form_version(v_source.provider_id, v_source.code), v_source.definition)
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

create function app_public.edit_form_draft(form_id uuid, definition jsonb) returns app_public.forms
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_draft app_public.forms := app_private.lock_form_draft(form_id);
begin
  if definition -> 'code' is distinct from to_jsonb(v_draft.code) then
    perform app_hidden.fail('INVALID_INPUT', format('The definition must keep the code "%s".', v_draft.code));
  end if;
  update app_public.forms set definition = edit_form_draft.definition where id = form_id returning * into v_draft;
  return v_draft;
end;
$$;
comment on function app_public.edit_form_draft is
$$@resultFieldName form
@param definition The whole new definition. It may still have faults.
Replaces a draft's definition. For admins.$$;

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

create function app_public.discard_form_draft(form_id uuid) returns void
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.lock_form_draft(form_id);
  delete from app_public.forms where id = form_id;
end;
$$;
comment on function app_public.discard_form_draft is 'Deletes a draft. For admins.';

grant execute on function
  app_public.draft_form, app_public.edit_form_draft, app_public.publish_form_draft, app_public.discard_form_draft
to hosthome_api;
