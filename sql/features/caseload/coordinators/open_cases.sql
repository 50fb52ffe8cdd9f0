-- The people who still need their coordinator: those yet to join, and those with an enrollment, a match or a stay under
-- way.
create function app_private.open_cases(coordinator_id uuid) returns setof app_public.people
language sql stable as $$
  select * from app_public.people p
  where p.coordinator_id = open_cases.coordinator_id and (
    p.status = 'pending'
    or (p.status = 'active'
      and exists (select from app_public.enrollments e where e.person_id = p.id and e.ended_at is null))
    or app_private.has_live_match(p.id));
$$;

-- Coordinators come before admins, who can coordinate but have other work. Null if there is nobody.
create function app_private.least_loaded_coordinator(provider_id uuid) returns uuid
language sql volatile as $$
  select p.id from app_public.people p
  where p.provider_id = least_loaded_coordinator.provider_id and p.role in ('coordinator', 'admin')
    and p.status = 'active'
  order by p.role, (select count(*) from app_private.open_cases(p.id)), random()
  limit 1;
$$;

create function app_private.keep_cases_covered() returns trigger
language plpgsql volatile as $$
declare
  v_count bigint := (select count(*) from app_private.open_cases(new.id));
begin
  if v_count > 0 then
    perform app_hidden.fail(
      'CONFLICT', format('Hand over this person''s open cases first. There are %s.', v_count),
      jsonb_build_object('openCases', v_count));
  end if;
  return new;
end;
$$;
