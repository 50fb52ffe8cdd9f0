-- Closing an alert while a guest is still matched with the unfit host takes it off everyone's list, so it is an
-- admin's call.
create function app_private.resolve_obstacle(alert app_public.alerts, staff app_public.people)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(alert.resolved_at is not null,
      'CONFLICT', 'This alert is resolved already. To keep your words, add them as a note.'),
    app_private.obstacle_if(staff.role <> 'admin' and alert.kind = 'host_unfit' and alert.cleared_at is null,
      'FORBIDDEN', 'While the host is still unfit and matched, only an admin can resolve this.'),
    app_private.obstacle_if(staff.role <> 'admin' and alert.kind = 'guest_held',
      'FORBIDDEN', 'While the guest may not be placed, only an admin can resolve this.'));
$$;

create function app_private.resolve_alert(alert app_public.alerts, resolution text) returns app_public.alerts
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  update app_public.alerts a
  set resolved_at = now(), resolver_id = app_hidden.caller_id(), resolution = resolution,
    acknowledged_at = coalesce(a.acknowledged_at, now()),
    acknowledger_id = coalesce(a.acknowledger_id, app_hidden.caller_id())
  where a.id = alert.id returning * into alert;

  update app_public.concerns c set resolved_at = now() where c.id = alert.concern_id;
  if found then
    perform app_private.record_event('concern_resolved', alert.provider_id, alert.person_id, reason => resolution,
      details => jsonb_build_object('matchId', alert.match_id, 'concernId', alert.concern_id));
  end if;
  perform app_private.keep_safety_records(m) from app_public.matches m where m.id = alert.match_id;
  return alert;
end;
$$;

create function app_public.resolve_alert(alert_id uuid, resolution text) returns app_public.alerts
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_alert app_public.alerts := app_private.lock_alert(v_caller, alert_id);
  v_resolution text := app_private.required_text(resolution, 'resolution', 2000);
begin
  if v_alert.resolution = v_resolution then
    return v_alert;
  end if;
  perform app_private.require_clear(app_private.resolve_obstacle(v_alert, v_caller));
  return app_private.resolve_alert(v_alert, v_resolution);
end;
$$;

comment on function app_public.resolve_alert is
$$@resultFieldName alert
@param resolution What was done.
Closes an alert, and its concern if it has one. For staff.$$;
grant execute on function app_public.resolve_alert to hosthome_api;
