create function app_private.exit_follow_up_obstacle(
  follow_up app_public.exit_follow_ups, action app_public.exit_follow_up_action, caller app_public.people
) returns app_private.obstacle
language sql stable as $$
  select case action when 'stop' then app_private.done_if(follow_up.status not in ('scheduled', 'open'))
    else coalesce(
      app_private.obstacle_if(follow_up.status <> 'open', 'INVALID_TRANSITION', 'This follow-up is not open.'),
      app_private.obstacle_if(
        not app_private.may_follow_up(follow_up), 'INVALID_TRANSITION', 'This guest is no longer followed up.'),
      case action when 'send' then coalesce(
        app_private.done_if(follow_up.guest_task_id is not null),
        app_private.obstacle_if(not app_private.can_send_follow_up(m.guest_id), 'INVALID_TRANSITION',
          'This guest has no sign-in, or no safe way to get a message.'))
      else coalesce(
        app_private.staff_respondent_obstacle(caller, m.guest_id, (app_private.available_form(
          m.provider_id, app_private.follow_up_settings(m.provider_id) ->> 'form')).id),
        app_private.done_if(exists (
          select from app_public.tasks t where t.id = follow_up.staff_task_id and t.waiting_on is not null))) end) end
  from app_private.followed_match(follow_up) m;
$$;

create function app_private.may_see_exit_follow_up(follow_up app_public.exit_follow_ups) returns boolean
language sql stable as $$
  select app_private.is_staff_for(m.provider_id, m.guest_id) and app_private.is_staff_for(m.provider_id, m.host_id)
  from app_private.followed_match(follow_up) m;
$$;

create function app_private.lock_exit_follow_up(id uuid, caller app_public.people) returns app_public.exit_follow_ups
language plpgsql volatile as $$
declare
  v_follow_up app_public.exit_follow_ups;
begin
  perform app_private.lock_matching(caller.provider_id);
  select * into v_follow_up from app_public.exit_follow_ups f
  where f.id = lock_exit_follow_up.id and app_private.may_see_exit_follow_up(f);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such follow-up after a stay.');
  end if;
  return v_follow_up;
end;
$$;

create function app_public.exit_follow_ups_actions(follow_up app_public.exit_follow_ups)
returns setof app_public.exit_follow_up_action
language sql stable security definer set search_path = '' as $$
  select a from app_public.exit_follow_ups f, app_hidden.caller() c,
    unnest(enum_range(null::app_public.exit_follow_up_action)) a
  where f.id = follow_up.id and app_private.may_see_exit_follow_up(f)
    and app_private.exit_follow_up_obstacle(f, a, c) is null;
$$;

comment on function app_public.exit_follow_ups_actions is
$$@behavior +list -connection
What the caller can do to the follow-up now. Empty unless they are staff.$$;
grant execute on function app_public.exit_follow_ups_actions to hosthome_api;
