create function app_private.publish_form_version(provider_id uuid, definition jsonb) returns app_public.forms
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_code text := definition ->> 'code';
  v_form app_public.forms;
begin
  perform app_private.refuse_faults(array(select f from app_private.form_faults(coalesce(definition, 'null')) f));
  perform app_private.lock_provider(provider_id);

  update app_public.forms f set status = 'disabled'
  where f.provider_id = provider_id and f.code = v_code and f.status = 'available';
  insert into app_public.forms (provider_id, code, version, status, definition, published_at)
  select provider_id, v_code, coalesce(max(f.version), 0) + 1, 'available', definition, now()
  from app_public.forms f where f.provider_id = provider_id and f.code = v_code
  returning * into v_form;
  insert into app_private.form_plans (form_id, provider_id, plan)
  values (v_form.id, provider_id, app_private.compile_form(definition));

  perform app_private.record_event('form_published', provider_id, null,
    details => jsonb_build_object('code', v_code, 'version', v_form.version));
  return v_form;
end;
$$;

create function app_public.publish_form(definition jsonb) returns app_public.forms
language sql volatile security definer set search_path = '' as $$
  select app_private.publish_form_version((app_private.require_admin()).provider_id, definition);
$$;

comment on function app_public.publish_form is
$$@resultFieldName form
@param definition The form: a code, a title and sections of fields.
Checks the definition, saves it as the next version of its code and makes it the available one. Responses under way stay on their version. For admins.$$;
grant execute on function app_public.publish_form to hosthome_api;
