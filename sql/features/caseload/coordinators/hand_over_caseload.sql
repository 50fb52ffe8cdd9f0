create function app_public.hand_over_caseload(from_id uuid, to_id uuid, reason text default null) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  if from_id is distinct from v_caller.id then
    perform app_private.lock_managed_person(v_caller, from_id);
  end if;
  -- Becoming someone's coordinator would lift a blind review's veil.
  return app_private.set_coordinator_of_many(
    array(
      select p.id from app_private.open_cases(from_id) p
      where to_id is distinct from v_caller.id or not app_private.is_veiled(v_caller, p.id)),
    to_id, reason);
end;
$$;

comment on function app_public.hand_over_caseload is
$$@resultFieldName count
@param from_id The coordinator who has the cases.
@param to_id The coordinator who takes them.
@param reason Why, for the history.
Reassigns all of a coordinator's open cases, and returns how many. For that coordinator and admins.$$;
grant execute on function app_public.hand_over_caseload to hosthome_api;
