-- Says whether it changed anything. The coordinator's row is held, so they cannot be deactivated meanwhile.
create function app_private.set_coordinator(
  person_id uuid, coordinator_id uuid, reason text default null, tell_coordinator boolean default true
) returns boolean
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_person app_public.people;
begin
  select * into strict v_person from app_public.people p where p.id = person_id for no key update;
  perform from app_public.people p
  where p.id = coordinator_id and p.provider_id = v_person.provider_id and app_hidden.is_staff(p.role)
    and p.status = 'active'
  for share;
  if not found then
    perform app_hidden.fail('INVALID_INPUT', 'A coordinator must be an active member of staff.');
  elsif app_hidden.is_staff(v_person.role) then
    perform app_hidden.fail('INVALID_INPUT', 'Only guests and hosts have a coordinator.');
  elsif v_person.coordinator_id = coordinator_id then
    return false;
  end if;

  perform app_private.record_event('coordinator_changed', v_person.provider_id, person_id, reason => reason,
    details => jsonb_build_object('fromId', v_person.coordinator_id, 'toId', coordinator_id));
  update app_public.people p set coordinator_id = coordinator_id where p.id = person_id returning * into v_person;
  perform app_private.notify(person_id, 'new_coordinator', '/',
    jsonb_build_object('person', (select p.name from app_public.people p where p.id = coordinator_id)),
    about_id => coordinator_id);
  if tell_coordinator then
    perform app_private.notify_staff(v_person, 'case_assigned');
  end if;
  return true;
end;
$$;

-- Many at once, with one message to the coordinator rather than one for each.
create function app_private.set_coordinator_of_many(person_ids uuid[], coordinator_id uuid, reason text) returns integer
language plpgsql volatile as $$
declare
  v_is_single boolean := cardinality(person_ids) = 1;
  v_count integer;
begin
  select count(*) filter (where app_private.set_coordinator(p.id, coordinator_id, reason, v_is_single)) into v_count
  from (select unnest(person_ids) order by 1) p (id);
  if v_count > 0 and not v_is_single then
    perform app_private.notify(coordinator_id, 'cases_assigned', '/people');
  end if;
  return v_count;
end;
$$;
