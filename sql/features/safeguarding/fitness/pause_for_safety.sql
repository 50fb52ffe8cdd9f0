create function app_private.set_safety_pause(provider_id uuid, host_id uuid, is_paused boolean) returns void
language sql volatile as $$
  update app_public.homes h set paused = is_paused, paused_for_safety = is_paused where h.person_id = host_id;
  select app_private.refresh_fitness(provider_id, host_id);
$$;

create function app_public.pause_for_safety(home_id uuid, reason text) returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_home app_public.homes := app_private.lock_home(home_id);
  v_reason text := app_private.required_text(reason, 'reason', 2000);
  v_record_id uuid;
begin
  if v_home.paused_for_safety and v_reason = (
    select r.text from app_public.safety_records r
    where r.person_id = v_home.person_id order by r.created_at desc limit 1
  ) then
    return v_home;
  end if;
  insert into app_public.safety_records (provider_id, person_id, kind, actor_id, text)
  values (v_home.provider_id, v_home.person_id, 'safety_pause', v_caller.id, v_reason) returning id into v_record_id;
  perform app_private.record_event('paused_for_safety', v_home.provider_id, v_home.person_id);
  perform app_private.set_safety_pause(v_home.provider_id, v_home.person_id, true);
  perform app_private.add_alert('safety_pause', 'urgent', v_home.person_id, 'safety pause ' || v_record_id);
  perform app_private.announce_alerts(v_home.provider_id);
  return (select h from app_public.homes h where h.id = home_id);
end;
$$;

comment on function app_public.pause_for_safety is
$$@resultFieldName home
@param reason What is known. It stays in the host's safety record, which only staff read.
Stops offering a home, puts its matches on hold and alerts the admins. It ends no stay. For staff.$$;
grant execute on function app_public.pause_for_safety to hosthome_api;
