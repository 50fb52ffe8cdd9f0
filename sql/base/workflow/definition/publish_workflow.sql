create function app_private.publish_workflow_version(provider_id uuid, definition jsonb) returns app_public.workflows
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_workflow app_public.workflows;
  v_role app_public.role;
begin
  perform app_private.lock_provider(provider_id);
  perform app_private.refuse_faults(app_private.provider_workflow_faults(provider_id, definition));
  v_role := definition ->> 'role';

  update app_public.workflows w set status = 'disabled'
  where w.provider_id = provider_id and w.role = v_role and w.status = 'available';
  insert into app_public.workflows (provider_id, role, version, status, definition)
  select provider_id, v_role, coalesce(max(w.version), 0) + 1, 'available', definition
  from app_public.workflows w where w.provider_id = provider_id and w.role = v_role
  returning * into v_workflow;
  perform app_private.on_workflow_published(v_workflow);
  perform app_private.record_event('workflow_published', provider_id, null,
    details => jsonb_build_object('role', v_role, 'version', v_workflow.version));

  -- Those who joined before there was any workflow start now.
  perform app_private.enroll(p) from app_public.people p
  where v_workflow.version = 1 and p.provider_id = provider_id and p.role = v_role and p.status = 'active';
  return v_workflow;
end;
$$;

create function app_public.publish_workflow(definition jsonb) returns app_public.workflows
language sql volatile security definer set search_path = '' as $$
  select app_private.publish_workflow_version((app_private.require_admin()).provider_id, definition);
$$;

comment on function app_public.publish_workflow is
$$@resultFieldName workflow
@param definition The workflow: a role, its groups of tasks, and its rules.
Checks the definition and makes it the version that new people of its role get. Those already enrolled stay on theirs.
For admins.$$;
grant execute on function app_public.publish_workflow to hosthome_api;
