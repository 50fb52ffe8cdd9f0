-- What stops a match from being made, or from going a step further.
create function app_private.match_step_obstacle(match app_public.matches) returns app_private.obstacle
language sql stable as $$
  select coalesce(app_private.unfit_host_obstacle(match.host_id), app_private.held_guest_obstacle(match));
$$;

-- Whether a match cannot go on for now. Until the stay, it must agree with match_step_obstacle.
create function app_private.is_on_hold(match app_public.matches) returns boolean
language sql stable as $$
  select app_private.has_unfit_host(match) or app_private.has_held_guest(match);
$$;

-- What matching knows of a host has been worked out again.
create function app_private.on_host_refreshed(provider_id uuid, host_id uuid) returns void
language sql volatile as $$
  select app_private.refresh_fitness(provider_id, host_id);
$$;

-- A stay has ended, and its host is about to return to matching.
create function app_private.on_stay_ended(
  match app_public.matches, stay app_public.stays, reason app_public.exit_reason
) returns void
language sql volatile as $$
  select app_private.follow_safety_exit(match, stay) where reason = 'safety';
$$;

-- Whether a failed check no longer counts against its person.
create function app_private.is_failure_set_aside(check_record_id uuid) returns boolean
language sql stable as $$
  select app_private.has_exception(check_record_id);
$$;
