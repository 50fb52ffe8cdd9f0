create function app_private.claim_obstacle(person app_public.people, staff app_public.people)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(person.role <> 'host', 'INVALID_INPUT', 'Only a host is claimed. Assign anyone else.'),
    app_private.done_if(person.coordinator_id = staff.id),
    app_private.obstacle_if(person.coordinator_id is not null, 'CONFLICT', 'This host already has a coordinator.'));
$$;

create function app_public.claim_host(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
begin
  perform app_private.require_clear(app_private.claim_obstacle(v_person, v_caller));
  perform app_private.set_coordinator(person_id, v_caller.id, tell_coordinator => false);
  v_person.coordinator_id := v_caller.id;
  return v_person;
end;
$$;

comment on function app_public.claim_host is
$$@resultFieldName person
Makes the caller the coordinator of a host who has none. For staff.$$;
grant execute on function app_public.claim_host to hosthome_api;
