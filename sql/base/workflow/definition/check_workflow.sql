create function app_private.provider_workflow_faults(provider_id uuid, definition jsonb)
returns app_public.definition_fault[]
language plpgsql stable as $$
begin
  if (select count(*) from app_private.workflow_tasks(definition)) > 200 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A workflow may have at most 200 tasks.');
  end if;
  return array(select f from app_private.workflow_faults(provider_id, coalesce(definition, 'null')) f);
end;
$$;

create function app_public.check_workflow(definition jsonb) returns app_public.definition_fault[]
language sql stable security definer set search_path = '' as $$
  select app_private.provider_workflow_faults((app_private.require_admin()).provider_id, definition);
$$;

comment on function app_public.check_workflow is
$$@param definition The workflow to check.
Lists every fault that would stop the workflow being published, with its place. For admins.$$;
grant execute on function app_public.check_workflow to hosthome_api;
