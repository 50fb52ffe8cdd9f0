-- Call before locking a person's enrollment. While they have a match, a change to any of their tasks
-- can reach it: by opening or locking one of its tasks, or by ending the enrollment.
create function app_private.lock_matching_of(provider_id uuid, person_id uuid) returns boolean
language sql volatile as $$
  select case when app_private.has_live_match(person_id) then app_private.lock_matching(provider_id) else true end;
$$;
