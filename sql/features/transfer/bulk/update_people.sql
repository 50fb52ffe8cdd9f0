create function app_public.update_people(
  person_ids uuid[] default null, filter app_public.people_selection default null,
  language text default null, coordinator_id uuid default null, reason text default null
) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people;
  v_moving uuid[] := '{}';
  v_count integer := 0;
begin
  if app_private.checked_language(language) is null and coordinator_id is null then
    perform app_hidden.fail('INVALID_INPUT', 'Give a language or a coordinator.');
  end if;
  for v_person in select * from app_private.lock_selected_people(v_caller, person_ids, filter) loop
    perform app_private.require_clear(app_private.reassign_obstacle(v_caller, v_person.coordinator_id, coordinator_id));
    if language <> v_person.language then
      perform app_public.update_person(v_person.id, language => language);
    end if;
    if coalesce(coordinator_id, v_person.coordinator_id) is distinct from v_person.coordinator_id then
      v_moving := v_moving || v_person.id;
      v_count := v_count + 1;
    elsif language <> v_person.language then
      v_count := v_count + 1;
    end if;
  end loop;
  perform app_private.set_coordinator_of_many(v_moving, coordinator_id, reason);
  return v_count;
end;
$$;

comment on function app_public.update_people is
$$@resultFieldName count
@param person_ids The people: up to 5,000.
@param filter Conditions that they must all fit, instead of ids or as well.
@param language Their new language, such as `es`.
@param coordinator_id Their new coordinator.
@param reason Why the coordinator changes, for the history.
Changes all of them or none, under the rules of `updatePerson` and `assignCoordinator`, and returns how many changed.$$;
grant execute on function app_public.update_people to hosthome_api;
