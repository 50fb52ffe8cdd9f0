-- A match's history is written for each side, so that it is on both timelines.
create function app_private.record_match_event(
  match app_public.matches, kind text, reason text default null, details jsonb default '{}'
) returns void
language sql volatile as $$
  select app_private.record_event(
    kind, match.provider_id, p.id, reason => reason, details => details || jsonb_build_object('matchId', match.id))
  from unnest(array[match.guest_id, match.host_id]) p (id);
$$;

-- The one function that changes a match's status. Both sides' tasks then follow.
create function app_private.advance_match(
  match app_public.matches, status app_public.match_status, reason text default null
) returns app_public.matches
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  update app_public.matches m set
    status = status, updated_at = now(),
    held_until = case when status in ('proposed', 'chosen') then app_private.hold_ends_at(m.provider_id) end,
    chosen_at = case when status = 'chosen' then now() else m.chosen_at end
  where m.id = match.id
  returning * into match;
  perform app_private.record_match_event(match, 'match_' || status, reason);
  if status = 'chosen' then
    perform app_private.bind_tasks(match, app_private.host_enrollment_for_match(match.host_id));
  end if;
  perform app_private.sync_match_tasks(match.id);
  return match;
end;
$$;

create function app_private.hold_ends_at(provider_id uuid) returns timestamptz
language sql stable as $$
  select now() + make_interval(
    hours => coalesce((app_private.match_settings(provider_id) -> 'holdHours')::integer, 72));
$$;
