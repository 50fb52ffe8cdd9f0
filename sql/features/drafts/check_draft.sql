create function app_public.check_draft(kind app_public.part_kind, key text) returns app_public.definition_fault[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_definition jsonb := (app_private.part_of(v_caller.provider_id, kind, key)).definition;
begin
  if v_definition is null then
    return '{}';
  end if;
  return case kind
    when 'form' then app_private.provider_form_faults(v_caller.provider_id, v_definition)
    when 'workflow' then app_private.provider_workflow_faults(v_caller.provider_id, v_definition)
    when 'match_rules' then app_private.match_rules_faults(v_caller.provider_id, v_definition) end;
end;
$$;

comment on function app_public.check_draft is
$$@resultFieldName faults
@param kind What the draft is of.
@param key A form's code, a workflow's role, or `matching`.
Lists the faults that would stop a draft being published. It changes nothing. For admins.$$;
grant execute on function app_public.check_draft to hosthome_api;
