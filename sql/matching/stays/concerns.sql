create function app_public.raise_concern(match_id uuid, text text) returns app_public.concerns
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := app_private.lock_match(match_id, '{guest, host}');
  v_caller app_public.people := app_hidden.caller();
  v_text text := app_private.required_text(text, 'concern');
  v_concern app_public.concerns;
begin
  select * into v_concern from app_public.concerns c
  where c.match_id = match_id and c.person_id = v_caller.id and c.text = v_text and c.resolved_at is null;
  if found then
    return v_concern;
  end if;

  insert into app_public.concerns (provider_id, match_id, person_id, text) values (v_match.provider_id, match_id, v_caller.id, v_text)
  returning * into v_concern;
  perform app_private.record_event('concern_raised', v_match.provider_id, v_caller.id, details => jsonb_build_object('matchId', match_id));
  -- Admins too: a concern must not wait for one person who is away.
  perform app_private.notify_side(v_match, s.id, 'concern_raised') from (
    select app_private.match_staff(v_match)
    union
    select p.id from app_public.people p where p.provider_id = v_match.provider_id and p.role = 'admin'
  ) s (id);
  return v_concern;
end;
$$;

comment on function app_public.raise_concern is
$$@resultFieldName concern
@param text What is wrong, as plain text.
Alerts both coordinators and the admins at once. The other side is never told. For either side, during a match or after it.$$;

create function app_public.resolve_concern(concern_id uuid, resolution text) returns app_public.concerns
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_concern app_public.concerns;
begin
  select * into v_concern from app_public.concerns c
  where c.id = concern_id and app_private.can_reach(v_caller, c.provider_id, c.person_id) for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such concern.');
  elsif v_concern.resolved_at is null then
    perform app_private.record_event('concern_resolved', v_concern.provider_id, v_concern.person_id,
      reason => app_private.required_text(resolution, 'resolution', 2000), details => jsonb_build_object('matchId', v_concern.match_id));
    update app_public.concerns set resolved_at = now() where id = concern_id returning * into v_concern;
  end if;
  return v_concern;
end;
$$;

comment on function app_public.resolve_concern is
$$@resultFieldName concern
@param resolution What was done, for the history.
Closes a concern. For staff.$$;

grant execute on function app_public.raise_concern, app_public.resolve_concern to hosthome_api;
