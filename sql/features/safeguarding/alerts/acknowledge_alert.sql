create function app_private.lock_alert(staff app_public.people, alert_id uuid) returns app_public.alerts
language plpgsql volatile as $$
declare
  v_alert app_public.alerts;
begin
  perform app_private.lock_matching(staff.provider_id);
  select * into v_alert from app_public.alerts a where a.id = alert_id and app_private.may_see_alert(staff, a)
  for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such alert.');
  end if;
  return v_alert;
end;
$$;

create function app_private.acknowledge_obstacle(alert app_public.alerts) returns app_private.obstacle
language sql stable as $$
  select app_private.done_if(alert.acknowledged_at is not null or alert.resolved_at is not null);
$$;

create function app_public.acknowledge_alert(alert_id uuid) returns app_public.alerts
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_alert app_public.alerts := app_private.lock_alert(v_caller, alert_id);
begin
  if app_private.require_clear(app_private.acknowledge_obstacle(v_alert)) then
    update app_public.alerts a set acknowledged_at = now(), acknowledger_id = v_caller.id where a.id = alert_id
    returning * into v_alert;
  end if;
  return v_alert;
end;
$$;

comment on function app_public.acknowledge_alert is
$$@resultFieldName alert
Says that the caller is dealing with an alert, which stops its hourly message. It stays open. For staff.$$;
grant execute on function app_public.acknowledge_alert to hosthome_api;
