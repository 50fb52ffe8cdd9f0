-- Taking a colleague's case would open its restricted answers to whoever wanted them.
create function app_private.reassign_obstacle(staff app_public.people, from_id uuid, to_id uuid)
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(staff.role <> 'admin' and from_id not in (staff.id, to_id),
    'FORBIDDEN', 'Only an admin or the person''s own coordinator can reassign them.');
$$;

create function app_public.assign_coordinator(person_ids uuid[], coordinator_id uuid, reason text default null)
returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_ids uuid[] := array(select distinct unnest(person_ids) order by 1);
  v_id uuid;
  v_person app_public.people;
begin
  if cardinality(v_ids) > 1000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'At most 1,000 people can be assigned at once.');
  end if;
  foreach v_id in array v_ids loop
    v_person := app_private.lock_managed_person(v_caller, v_id);
    perform app_private.require_clear(app_private.reassign_obstacle(v_caller, v_person.coordinator_id, coordinator_id));
  end loop;
  return app_private.set_coordinator_of_many(v_ids, coordinator_id, reason);
end;
$$;

comment on function app_public.assign_coordinator is
$$@resultFieldName count
@param person_ids The guests and hosts: up to 1,000.
@param coordinator_id Their new coordinator.
@param reason Why, for the history.
Assigns all of them or none, and returns how many changed. A coordinator can assign the unclaimed and hand on their own;
an admin, anyone.$$;
grant execute on function app_public.assign_coordinator to hosthome_api;
