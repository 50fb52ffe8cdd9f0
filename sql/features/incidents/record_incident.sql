-- Whom an incident is filed under: the guest of its match, or else the person named.
create function app_private.incident_subject(staff app_public.people, person_id uuid, match_id uuid) returns uuid
language plpgsql volatile as $$
declare
  v_person app_public.people := app_private.lock_managed_person(staff, person_id);
  v_match app_public.matches;
begin
  perform app_private.lock_matching(staff.provider_id);
  if app_hidden.is_staff(v_person.role) then
    perform app_hidden.fail('INVALID_INPUT', 'An incident is about a guest or a host.');
  elsif match_id is null then
    return person_id;
  end if;
  v_match := app_private.find_match(staff, match_id);
  if person_id not in (v_match.guest_id, v_match.host_id) then
    perform app_hidden.fail('INVALID_INPUT', 'This person is not part of that match.');
  end if;
  return coalesce(
    (select g.id from app_public.people g where g.id = v_match.guest_id and g.status <> 'erased'), person_id);
end;
$$;

create function app_public.record_incident(
  person_id uuid, summary text, is_serious boolean, match_id uuid default null, occurred_on date default null
) returns app_public.incidents
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_subject_id uuid := app_private.incident_subject(v_caller, person_id, match_id);
  v_today date := app_private.provider_today(v_caller.provider_id);
  v_incident app_public.incidents;
begin
  summary := app_private.required_text(summary, 'summary', 2000);
  occurred_on := coalesce(occurred_on, v_today);
  if is_serious is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say whether the incident is serious.');
  elsif occurred_on not between '1900-01-01' and v_today then
    perform app_hidden.fail('INVALID_INPUT', 'The date of an incident must be between 1900 and today.');
  end if;

  select * into v_incident from app_public.incidents i
  where i.person_id = v_subject_id and i.match_id is not distinct from match_id
    and (i.recorder_id, i.summary, i.occurred_on) = (v_caller.id, summary, occurred_on);
  if found then
    return case when is_serious then app_private.make_serious(v_incident) else v_incident end;
  end if;

  insert into app_public.incidents (provider_id, person_id, match_id, recorder_id, summary, occurred_on, is_serious)
  values (v_caller.provider_id, v_subject_id, match_id, v_caller.id, summary, occurred_on, is_serious)
  returning * into v_incident;
  perform app_private.keep_incident_record(v_incident);
  perform app_private.ask_for_report(v_incident);
  return app_private.raise_incident(v_incident, 'incident_recorded');
end;
$$;

comment on function app_public.record_incident is
$$@resultFieldName incident
@param person_id The guest or host whom it is about.
@param summary What happened, in short. If it is about a host or a match, this stays in the host's safety record.
@param is_serious True alerts the admins at once, and holds the home of the host whom it is about.
@param match_id The match or stay that it is about, if any. That ties it to both sides.
@param occurred_on The day that it happened. Today by default.
Records an incident and raises its alert. If the provider has an incident form, the caller then fills it in as
`reportTask`. Neither the guest nor the host is told. For staff.$$;
grant execute on function app_public.record_incident to hosthome_api;
