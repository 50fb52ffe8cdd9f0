-- What all the slots of a range share, once it has been checked.
create function app_private.range_offer(
  caller app_public.people, staff_id uuid, task_ref text, role app_public.role, capacity integer, place text,
  link text, time_zone text, minutes integer, weeks integer
) returns app_public.slots
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_offer app_public.slots;
begin
  select o.id, p.id, task_ref, role, coalesce(capacity, 1), app_private.clean_text(place, 'place', 500),
    coalesce(time_zone, o.time_zone)
  into v_offer.provider_id, v_offer.staff_id, v_offer.task_ref, v_offer.role, v_offer.capacity, v_offer.place,
    v_offer.time_zone
  from app_public.providers o join app_public.people p on p.provider_id = o.id
  where o.id = caller.provider_id and p.id = coalesce(staff_id, caller.id) and app_hidden.is_staff(p.role)
    and p.status = 'active';
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such active staff member.');
  end if;
  perform app_private.check_offer(v_offer, link, minutes, weeks);
  return v_offer;
end;
$$;

-- What would become of each start.
create function app_private.plan_range(offer app_public.slots, link text, starts timestamp[], minutes integer)
returns setof app_public.planned_time
language plpgsql stable as $$
declare
  v_wall timestamp;
  v_instants timestamptz[];
  v_state app_public.planned_time_state;
  -- As the clocks go forward, a slot can run into the next one of its own range.
  v_busy_until timestamptz;
begin
  for v_wall in select unnest(starts) order by 1 loop
    v_instants := app_private.instants_of(v_wall, offer.time_zone);
    offer.starts_at := case when cardinality(v_instants) = 1 then v_instants[1] end;
    offer.ends_at := offer.starts_at + minutes * interval '1 minute';
    v_state := case
      when cardinality(v_instants) = 0 then 'clocks_skip'
      when cardinality(v_instants) > 1 then 'clocks_repeat'
      when offer.starts_at <= now() then 'past'
      when (app_private.same_slot(offer, link)).id is not null then 'already_offered'
      when offer.starts_at < v_busy_until or exists (
        select from app_public.slots s
        where s.staff_id = offer.staff_id and s.cancelled_at is null
          and tstzrange(s.starts_at, s.ends_at) && tstzrange(offer.starts_at, offer.ends_at)) then 'clashes'
      else 'new' end;
    if v_state = 'new' then
      v_busy_until := offer.ends_at;
    end if;
    return next (v_wall::date, to_char(v_wall, 'HH24:MI'), offer.starts_at, v_state)::app_public.planned_time;
  end loop;
end;
$$;
