create function app_public.deactivate_people(
  person_ids uuid[] default null, filter app_public.people_selection default null, reason text default null
) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_id uuid;
  v_count integer := 0;
begin
  -- The caller goes last, as that ends their sign-in.
  for v_id in
    select p.id from app_private.lock_selected_people(v_caller, person_ids, filter) with ordinality p
    where p.status <> 'deactivated' order by p.id = v_caller.id, p.ordinality
  loop
    perform app_public.deactivate_person(v_id, reason);
    v_count := v_count + 1;
  end loop;
  return v_count;
end;
$$;

comment on function app_public.deactivate_people is
$$@resultFieldName count
@param person_ids The people: up to 5,000.
@param filter Conditions that they must all fit, instead of ids or as well.
@param reason Why, for the history.
Deactivates all of them or none, under the rules of `deactivatePerson`, and returns how many changed.$$;
grant execute on function app_public.deactivate_people to hosthome_api;
