-- The people with these ids who also fit the filter, locked, staff last. An id out of reach is an
-- error, as in a single call; a filter passes over such people, and over staff unless it names their role.
create function app_private.lock_selected_people(
  caller app_public.people, person_ids uuid[], filter app_public.people_selection
) returns setof app_public.people
language plpgsql volatile set plan_cache_mode = force_custom_plan as $$
declare
  v_limit constant integer := 5000;
  v_ids uuid[];
  v_people app_public.people[];
begin
  -- A row "is null" when all its fields are.
  if person_ids is null and filter is null then
    perform app_hidden.fail('INVALID_INPUT', 'Give ids, or a filter with at least one condition.');
  end if;
  v_ids := coalesce(person_ids, array(
    select p.id from app_public.people p
    where p.provider_id = caller.provider_id and p.status not in ('unconfirmed', 'erased')
      and (filter.role is not null or not app_hidden.is_staff(p.role))
      and app_private.fits_selection(p, filter) and app_private.can_reach(caller, p.provider_id, p.id)
    limit v_limit + 1));
  if cardinality(v_ids) > v_limit then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'At most 5,000 people can be changed at once.');
  end if;

  v_people := array(select app_private.lock_managed_person(caller, i.id)
    from (select distinct unnest(v_ids) order by 1) i (id));
  return query select * from unnest(v_people) p where app_private.fits_selection(p, filter)
  order by app_hidden.is_staff(p.role), p.id;
end;
$$;

create function app_private.fits_selection(person app_public.people, filter app_public.people_selection) returns boolean
language sql stable as $$
  select (filter.role is null or person.role = filter.role)
    and (filter.status is null or person.status = filter.status)
    and (filter.coordinator_id is null or person.coordinator_id = filter.coordinator_id)
    and (filter.has_coordinator is null or (person.coordinator_id is not null) = filter.has_coordinator)
    and (filter.created_after is null or person.created_at >= filter.created_after)
    and (filter.created_before is null or person.created_at < filter.created_before)
    and (filter.enrollment_status is null
      or filter.enrollment_status = (app_private.main_enrollment(person.id)).status);
$$;
