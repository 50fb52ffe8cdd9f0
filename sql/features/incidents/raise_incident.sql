-- The guest and the host whom an incident is about, unless they were erased.
create function app_private.incident_people(incident app_public.incidents) returns setof app_public.people
language sql stable as $$
  select * from app_public.people p
  where p.id in (incident.person_id, (select m.host_id from app_public.matches m where m.id = incident.match_id))
    and p.status <> 'erased';
$$;

-- Puts a new or newly serious incident on its people's timelines, and gives it its alert. A serious one holds the home
-- through that alert. With no match an alert cannot do so, and the home is paused for safety instead.
create function app_private.raise_incident(incident app_public.incidents, event text) returns app_public.incidents
language plpgsql volatile as $$
declare
  v_cause text := concat_ws(' ', event, incident.id);
  v_lesser_id uuid := incident.alert_id;
begin
  perform app_private.record_event(event, p.provider_id, p.id, details => jsonb_build_object('incidentId', incident.id))
  from app_private.incident_people(incident) p;
  perform app_private.add_alert(
    'incident', case when incident.is_serious then 'urgent' else 'important' end::app_public.alert_severity,
    incident.person_id, v_cause, incident.match_id, holds_home => incident.is_serious);
  update app_public.incidents i set alert_id = a.id from app_public.alerts a
  where i.id = incident.id and a.provider_id = i.provider_id and a.person_id = i.person_id and a.cause = v_cause
  returning i.* into incident;
  update app_public.alerts a set cleared_at = now(), resolved_at = now()
  where a.id = v_lesser_id and a.resolved_at is null;

  perform app_private.set_safety_pause(h.provider_id, h.person_id, true),
    app_private.record_event('paused_for_safety', h.provider_id, h.person_id)
  from app_public.homes h
  where h.person_id = incident.person_id and incident.is_serious and not h.paused_for_safety;
  perform app_private.announce_alerts(incident.provider_id);
  return incident;
end;
$$;

-- The host's record outlasts the guest's, as it does for a concern.
create function app_private.keep_incident_record(incident app_public.incidents) returns void
language sql volatile as $$
  insert into app_public.safety_records (provider_id, person_id, guest_id, kind, source_id, actor_id, text)
  select p.provider_id, p.id, nullif(incident.person_id, p.id), 'incident', incident.id, incident.recorder_id,
    incident.summary
  from app_private.incident_people(incident) p where p.role = 'host';
$$;

create function app_private.keep_incident_resolution() returns trigger
language plpgsql volatile as $$
begin
  update app_public.safety_records r set resolution = new.resolution
  from app_public.incidents i where i.alert_id = new.id and r.source_id = i.id;
  return null;
end;
$$;
