create function app_public.assign_coordinator(person_ids uuid[], coordinator_id uuid, reason text default null) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_ids uuid[] := array(select distinct unnest(person_ids) order by 1);
  v_id uuid;
begin
  if cardinality(v_ids) > 1000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'At most 1,000 people can be assigned at once.');
  end if;
  foreach v_id in array v_ids loop
    perform app_private.check_reassignment(v_caller, (app_private.lock_managed_person(v_caller, v_id)).coordinator_id, coordinator_id);
  end loop;
  return app_private.set_coordinator_of_many(v_ids, coordinator_id, reason);
end;
$$;

comment on function app_public.assign_coordinator is
$$@resultFieldName count
@param person_ids The guests and hosts: up to 1,000.
@param coordinator_id Their new coordinator.
@param reason Why, for the history.
Assigns all of them or none, and returns how many changed. A coordinator can assign the unclaimed and hand on their own; an admin, anyone.$$;
grant execute on function app_public.assign_coordinator to hosthome_api;
