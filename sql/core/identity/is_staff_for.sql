-- The `staffActions` fields tell a client which buttons to draw. They decide nothing: each mutation checks for itself,
-- and test/sql/caseload/staff_actions.sql holds the two together.
create function app_private.is_staff_for(provider_id uuid, person_id uuid) returns boolean
language sql stable as $$
  select app_hidden.is_staff(c.role) and app_private.can_reach(c, is_staff_for.provider_id, person_id)
  from app_hidden.caller() c;
$$;
