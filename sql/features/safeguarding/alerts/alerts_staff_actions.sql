create function app_public.alerts_staff_actions(alert app_public.alerts) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select x.action::app_public.staff_action
  from app_public.alerts a, app_hidden.caller() c, lateral (values
    ('acknowledge_alert', a.acknowledged_at is null), ('resolve_alert', app_private.may_resolve(c, a))
  ) x (action, is_possible)
  where a.id = alert.id and a.resolved_at is null and x.is_possible and app_private.may_see_alert(c, a);
$$;

comment on function app_public.alerts_staff_actions is
  E'@behavior +list -connection\nWhat the caller can do to the alert now.';
grant execute on function app_public.alerts_staff_actions to hosthome_api;
