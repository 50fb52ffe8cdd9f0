create function app_public.claim_host(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
begin
  if v_person.role <> 'host' then
    perform app_hidden.fail('INVALID_INPUT', 'Only a host is claimed. Assign anyone else.');
  elsif v_person.coordinator_id <> v_caller.id then
    perform app_hidden.fail('CONFLICT', 'This host already has a coordinator.');
  end if;
  perform app_private.set_coordinator(person_id, v_caller.id, tell_coordinator => false);
  v_person.coordinator_id := v_caller.id;
  return v_person;
end;
$$;

comment on function app_public.claim_host is
$$@resultFieldName person
Makes the caller the coordinator of a host who has none. For staff.$$;
grant execute on function app_public.claim_host to hosthome_api;
