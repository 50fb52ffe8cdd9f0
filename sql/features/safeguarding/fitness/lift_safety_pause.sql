create function app_private.lift_pause_obstacle(home app_public.homes) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.done_if(home.paused_for_safety is not true),
    app_private.obstacle_if(exists (select from app_private.fitness(home.person_id) f where f.reason = 'open_concern'),
      'CONFLICT', 'A safety concern about this host is still open. Resolve it first.'));
$$;

create function app_public.lift_safety_pause(home_id uuid, reason text) returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_home app_public.homes := app_private.lock_home(home_id);
  v_reason text := app_private.required_text(reason, 'reason', 2000);
begin
  if not app_private.require_clear(app_private.lift_pause_obstacle(v_home)) then
    return v_home;
  end if;
  perform app_private.set_safety_pause(v_home.provider_id, v_home.person_id, false);
  perform app_private.record_exception(p, 'pause_lifted', v_reason) from app_public.people p
  where p.id = v_home.person_id;
  perform app_private.resolve_alert(a, v_reason) from app_public.alerts a
  where a.provider_id = v_caller.provider_id and a.person_id = v_home.person_id
    and a.kind in ('safety_exit', 'safety_pause') and a.resolved_at is null;
  return (select h from app_public.homes h where h.id = home_id);
end;
$$;

comment on function app_public.lift_safety_pause is
$$@resultFieldName home
@param reason Why the home is safe. It stays in the host's safety record.
Ends a safety pause, once no safety concern about the host is open. The other admins are told. For admins.$$;
grant execute on function app_public.lift_safety_pause to hosthome_api;
