create function app_private.is_incident_form(provider_id uuid, code text) returns boolean
language sql stable as $$
  select exists (select from app_public.providers o where o.id = provider_id and o.incident_form_code = code);
$$;

-- These keys read or write the record of whoever fills in the form, who here is the report's writer.
create function app_private.incident_form_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select n.path,
    format('%s has "bind", "prefill" or "reportOnly", which an incident form cannot have.', to_jsonb(n.ref))
  from app_private.form_nodes(definition) n
  where n.node ?| '{bind, prefill}' or n.node @> '{"reportOnly": true}';
$$;

create function app_private.choose_incident_form(provider_id uuid, code text) returns app_public.providers
language plpgsql volatile as $$
declare
  v_form app_public.forms;
  v_provider app_public.providers;
begin
  perform app_private.lock_provider(provider_id);
  v_form := app_private.available_form(provider_id, code);
  if code is not null and v_form.id is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such form.');
  end if;
  perform app_private.refuse_faults(array(select f from app_private.incident_form_faults(v_form.definition) f));
  update app_public.providers o set incident_form_code = code where o.id = provider_id returning * into v_provider;
  return v_provider;
end;
$$;

create function app_public.set_incident_form(code text default null) returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers := app_private.choose_incident_form(v_caller.provider_id, code);
begin
  perform app_private.record_event('provider_updated', v_provider.id, null);
  return v_provider;
end;
$$;

comment on function app_public.set_incident_form is
$$@resultFieldName provider
@param code The code of an available form. With none, an incident has only its summary.
Chooses the form that staff fill in for each new incident. For admins.$$;
grant execute on function app_public.set_incident_form to hosthome_api;
