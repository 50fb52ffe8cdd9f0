-- Why a guest may not be placed on a day, today by default. No row means that they may. The task is the one on which an
-- admin grants the exception.
create function app_private.guest_holds(guest_id uuid, day date default null) returns setof app_public.guest_hold
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_guest app_public.people := (select p from app_public.people p where p.id = guest_id and p.role = 'guest');
  v_provider app_public.providers := (select o from app_public.providers o where o.id = v_guest.provider_id);
  v_rule jsonb := app_private.consent_rule(v_guest.id);
  v_under integer := v_rule #>> '{guardianConsent, under}';
  v_born date;
  v_age integer;
  v_youngest integer;
  v_reason app_public.guest_hold_reason;
begin
  if coalesce(v_under, v_provider.min_guest_age, v_provider.max_guest_age) is null then
    return;
  end if;
  day := coalesce(day, app_private.provider_today(v_provider.id));
  v_born := app_private.birth_date_of(v_guest);
  v_age := app_private.years_old(v_born, day);
  v_youngest := (select app_private.years_old(max(o.born), day) from app_private.other_birth_dates(v_guest) o (born));

  -- An exception about age is for one date of birth, and one time through the programme.
  return query
  select h.reason::app_public.guest_hold_reason, (app_private.main_match_task(guest_id)).id
  from (values
    ('too_young', v_age < v_provider.min_guest_age),
    ('too_old', v_age > v_provider.max_guest_age),
    ('age_unknown', v_age is null and coalesce(v_provider.min_guest_age, v_provider.max_guest_age) is not null),
    ('birth_date_changed',
      v_under between v_youngest + 1 and v_age or v_provider.min_guest_age between v_youngest + 1 and v_age)
  ) h (reason, applies)
  where case when h.applies then not exists (
    select from app_public.safety_records r join app_private.guest_hold_reasons k on k.exception = r.kind
    where k.reason::text = h.reason and r.person_id = guest_id and r.birth_date is not distinct from v_born
      and (r.kind <> 'age_excepted' or r.created_at > (app_private.main_enrollment(guest_id)).created_at)
      and r.created_at > all (
        select c.created_at from app_public.safety_records c
        where c.person_id = guest_id and c.kind = 'birth_date_changed')) end;

  if coalesce(v_age, 0) < v_under then
    v_reason := app_private.consent_gap(v_guest, v_rule, day);
    -- The consent task is not in the enrollment if its `if` does not hold.
    return query
    select v_reason, (
      select t.id from app_public.tasks t
      where t.enrollment_id = app_private.main_enrollment_id(guest_id)
        and (t.ref = v_rule ->> 'ref' or t.form_code = v_rule #>> '{ask, from}' or t.kind = 'match')
      order by t.ref = v_rule ->> 'ref' desc, t.kind = 'match' limit 1)
    where v_reason is not null;
  end if;
end;
$$;

-- Age stops every step of a match. Consent is needed only once the two have met.
create function app_private.match_holds(match app_public.matches, day date default null)
returns table (reason app_public.guest_hold_reason, texts jsonb)
language sql stable as $$
  select r.reason, r.texts
  from app_private.guest_holds(match.guest_id, day) h join app_private.guest_hold_reasons r using (reason)
  where r.exception <> 'consent_excepted' or match.met_at is not null or match.status >= 'confirmed';
$$;

-- A stay is left out: the two live together, and must keep each other's contact details.
create function app_private.has_held_guest(match app_public.matches) returns boolean
language plpgsql stable as $$
begin
  return match.status < 'staying' and exists (select from app_private.match_holds(match));
end;
$$;

-- Only staff are told why. A host reads the same words as for any other hold.
create function app_private.held_guest_obstacle(match app_public.matches) returns app_private.obstacle
language plpgsql stable as $$
begin
  return (
    select app_private.obstacle_if(count(*) > 0, 'CONFLICT', case
      when app_hidden.staff_provider_id() is not null
        then format('This guest may not be placed now: %s.', string_agg(r.texts ->> 'en', '; '))
      when app_hidden.caller_id() = match.guest_id
        then 'Staff need to decide something before you can go on. Please talk to your coordinator.'
      else 'This match is on hold. Your coordinator will be in touch.' end)
    from app_private.match_holds(match) r);
end;
$$;

-- With an exception in place nobody need wait for the guardian, who is then asked no more.
create function app_private.waive_consent_tasks(guest_id uuid, reason text) returns void
language sql volatile as $$
  select app_private.waive_task(t.id, reason) from app_public.tasks t
  where t.person_id = guest_id and t.enrollment_id is not null and t.ref = app_private.consent_rule(guest_id) ->> 'ref'
    and app_private.task_obstacle(t, 'waive_task') is null;
$$;
