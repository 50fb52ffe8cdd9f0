create function app_public.workflow_by_role_and_version(role app_public.role, version integer)
returns app_public.workflows
language sql stable as $$
  select * from app_public.workflows w
  where w.role = workflow_by_role_and_version.role and w.version = workflow_by_role_and_version.version;
$$;

comment on function app_public.workflow_by_role_and_version is
$$@param role GUEST or HOST.
@param version The version's number.
One version of a workflow of the caller's provider, or null if there is none. For staff.$$;
grant execute on function app_public.workflow_by_role_and_version to hosthome_api;
