-- Taking a colleague's case would open its restricted answers to whoever wanted them.
create function app_private.may_reassign(staff app_public.people, from_id uuid, to_id uuid) returns boolean
language sql immutable as $$
  select staff.role = 'admin' or (from_id not in (staff.id, to_id)) is not true;
$$;
