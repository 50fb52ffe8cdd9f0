-- A reporting login is known by the name it signed in with, which no setting, token or `set role` can change.
create function app_private.reporting_provider_id(for_restricted boolean) returns uuid
language sql stable security definer set search_path = '' as $$
  select l.provider_id from app_private.reporting_logins l
  where l.name = session_user and (l.reads_restricted or not for_restricted);
$$;

-- The role is made with the first login, so that an owner who may not create roles can still migrate.
create function app_private.has_reporting_logins() returns boolean
language sql stable as $$
  select to_regrole('hosthome_reporting') is not null
    and exists (select from app_private.reporting_logins l join pg_catalog.pg_roles r on r.rolname = l.name);
$$;

create function app_private.share_reporting_view(view_name text) returns void
language plpgsql volatile as $$
begin
  if app_private.has_reporting_logins() then
    execute format('grant select on reporting.%I to hosthome_reporting', view_name);
  end if;
end;
$$;

-- The views run with their reader's rights, so it needs these columns. It cannot enter their schemas, so it reaches
-- them through the views alone. No policy gives it the private layer: whole numbers, and answers for reports only.
create function app_private.admit_reporting_logins() returns void
language plpgsql volatile as $$
begin
  if not app_private.has_reporting_logins() then
    return;
  end if;
  execute format('grant connect on database %I to hosthome_reporting', current_database());
  execute $sql$
    grant usage on schema reporting to hosthome_reporting;
    grant execute on function app_private.reporting_provider_id to hosthome_reporting;
    grant select (id, provider_id, person_id, task_id, form_id, status, submitted_at, answers)
      on app_public.form_responses to hosthome_reporting;
    grant select (response_id, protection, answers) on app_hidden.protected_answers to hosthome_reporting;

    drop policy if exists reporting_login on app_public.form_responses;
    create policy reporting_login on app_public.form_responses for select to hosthome_reporting
    using (provider_id = (select app_private.reporting_provider_id(false)) and status = 'submitted');

    drop policy if exists reporting_login on app_hidden.protected_answers;
    create policy reporting_login on app_hidden.protected_answers for select to hosthome_reporting
    using (provider_id = (select app_private.reporting_provider_id(true)) and protection = 'restricted');
  $sql$;
  perform app_private.share_reporting_view(v.view_name)
  from (select distinct c.view_name from app_public.reporting_columns c) v
  where to_regclass(format('reporting.%I', v.view_name)) is not null;
end;
$$;

-- A row may be left from before a restore to a server that lacks the role.
create function app_private.add_reporting_login(provider_id uuid, name text, reads_restricted boolean) returns void
language sql volatile as $$
  delete from app_private.reporting_logins l where l.name = add_reporting_login.name;
  insert into app_private.reporting_logins (provider_id, name, reads_restricted)
  values (provider_id, name, reads_restricted);
  select app_private.admit_reporting_logins();
  select app_private.record_event(
    case when reads_restricted then 'restricted_reporting_login_created' else 'reporting_login_created' end,
    provider_id, null, details => jsonb_build_object('name', name));
$$;

create function app_private.remove_reporting_login(provider_id uuid, name text) returns boolean
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  delete from app_private.reporting_logins l where l.provider_id = provider_id and l.name = name;
  if not found then
    return false;
  end if;
  perform app_private.record_event('reporting_login_revoked', provider_id, null,
    details => jsonb_build_object('name', name));
  return true;
end;
$$;
