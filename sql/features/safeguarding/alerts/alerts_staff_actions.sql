create function app_public.alerts_staff_actions(alert app_public.alerts) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select x.action::app_public.staff_action
  from app_public.alerts a, app_hidden.caller() c, lateral (values
    ('acknowledge_alert', app_private.acknowledge_obstacle(a)), ('resolve_alert', app_private.resolve_obstacle(a, c))
  ) x (action, obstacle)
  where a.id = alert.id and x.obstacle is null and app_private.may_see_alert(c, a);
$$;

comment on function app_public.alerts_staff_actions is
  E'@behavior +list -connection\nWhat the caller can do to the alert now.';
grant execute on function app_public.alerts_staff_actions to hosthome_api;
