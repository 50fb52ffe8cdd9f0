create function app_private.alert_safety_exit(stay app_public.stays) returns void
language sql volatile as $$
  select app_private.add_alert('safety_exit', 'urgent', m.host_id, 'safety exit ' || stay.id, m.id)
  from app_public.matches m where m.id = stay.match_id;
$$;

create function app_private.follow_safety_exit(match app_public.matches, stay app_public.stays) returns void
language sql volatile as $$
  select app_private.set_safety_pause(match.provider_id, match.host_id, true);
  select app_private.keep_safety_records(match);
  select app_private.alert_safety_exit(stay);
  select app_private.announce_alerts(match.provider_id);
$$;
