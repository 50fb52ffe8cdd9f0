-- Nobody has yet judged what a guest's concern is about, so it counts against the home until staff resolve it.
create function app_private.alert_concern(concern app_public.concerns) returns void
language sql volatile as $$
  select app_private.add_alert(
    'concern', 'urgent', concern.person_id, 'concern ' || concern.id, concern.match_id,
    concern_id => concern.id, holds_home => true);
$$;

create function app_public.raise_concern(match_id uuid default null, text text default null) returns app_public.concerns
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_caller();
  v_concern app_public.concerns;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  if match_id is not null then
    perform app_private.lock_match(match_id, 'raise_concern');
  elsif app_hidden.is_staff(v_caller.role) then
    perform app_hidden.fail('FORBIDDEN', 'Only a guest or a host can do this.');
  end if;
  text := app_private.required_text(text, 'concern');

  select * into v_concern from app_public.concerns c
  where c.person_id = v_caller.id and c.match_id is not distinct from match_id and c.text = text
    and c.resolved_at is null;
  if not found then
    insert into app_public.concerns (provider_id, match_id, person_id, text)
    values (v_caller.provider_id, match_id, v_caller.id, text) returning * into v_concern;
    perform app_private.record_event(
      'concern_raised', v_caller.provider_id, v_caller.id, details => jsonb_build_object('matchId', match_id));
    perform app_private.alert_concern(v_concern);
    perform app_private.announce_alerts(v_caller.provider_id);
  end if;
  return v_concern;
end;
$$;

comment on function app_public.raise_concern is
$$@resultFieldName concern
@param match_id Its match, under way or over, if any. A guest's concern puts that host's matches on hold.
@param text What is wrong, as plain text. It must be given.
Raises an urgent alert for the coordinators and the admins. The other side is never told. For guests and hosts, at any
stage.$$;

grant execute on function app_public.raise_concern to hosthome_api;
