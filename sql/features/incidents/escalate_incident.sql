create function app_private.make_serious(incident app_public.incidents) returns app_public.incidents
language plpgsql volatile as $$
begin
  if incident.is_serious then
    return incident;
  end if;
  update app_public.incidents i set is_serious = true where i.id = incident.id returning * into incident;
  return app_private.raise_incident(incident, 'incident_escalated');
end;
$$;

create function app_public.escalate_incident(incident_id uuid) returns app_public.incidents
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_incident app_public.incidents := app_private.lock_incident(app_private.require_staff(), incident_id);
begin
  return app_private.make_serious(v_incident);
end;
$$;

comment on function app_public.escalate_incident is
$$@resultFieldName incident
Marks an incident as serious, which alerts the admins and holds the home. It cannot be undone. For staff.$$;
grant execute on function app_public.escalate_incident to hosthome_api;
