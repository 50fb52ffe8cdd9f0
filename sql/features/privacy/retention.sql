-- Saving a draft counts as activity too. A match under way, or a home on offer, keeps its people.
create function app_private.people_past_retention(at timestamptz default now()) returns setof uuid
language sql stable as $$
  select c.id from app_public.providers o, lateral (select at - make_interval(months => o.retention_months)) cut (off),
    app_public.cases c
  where o.retention_months is not null and c.provider_id = o.id and c.last_activity_at < cut.off
    and not exists (select from app_public.form_responses r where r.person_id = c.id and r.updated_at >= cut.off)
    and not app_private.has_live_match(c.id) and not exists (select from app_private.erasure_obstacles(c.id))
    and not exists (select from app_public.homes h where h.person_id = c.id and h.paused_for_safety)
    -- Release 0.1.0 offered a home with a waiver, and upgrading must not erase its host.
    and not exists (
      select from app_private.offered_homes(
        o.id, app_private.provider_today(o.id), '{waived_check, waived_application}') h
      where h.host_id = c.id);
$$;

-- For the worker, a person at a time. They are checked again under their lock.
create function app_private.erase_if_past_retention(person_id uuid, at timestamptz default now()) returns void
language plpgsql volatile as $$
declare
  v_person app_public.people;
begin
  select * into v_person from app_public.people p where p.id = person_id for no key update;
  perform app_private.lock_matching(v_person.provider_id);
  if exists (select from app_private.people_past_retention(at) p (id) where p.id = person_id) then
    perform app_private.erase(v_person, 'retention');
  end if;
end;
$$;
