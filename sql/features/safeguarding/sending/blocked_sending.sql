create function app_private.blocked_sending_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('mail_blocked', 'Email is not going out', 'Los correos no están saliendo',
   'The mail server refuses our email or cannot be reached. Until that is put right, people may miss what we send.',
   'El servidor de correo rechaza nuestros envíos o no responde. Mientras tanto, puede que no lleguen los avisos.'),
  ('sms_blocked', 'Text messages are not going out', 'Los mensajes de texto no están saliendo',
   'The text service refuses our messages or cannot be reached. Until that is put right, people may miss what we send.',
   'El servicio de mensajes rechaza nuestros envíos o no responde. Mientras tanto, puede que no lleguen los avisos.');
$$;

-- One alert for a channel, however many messages it holds up. Nothing about it goes by the channel that is blocked.
create function app_private.alert_blocked_sending() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.alert_admins(
    new.provider_id, 'sending_blocked', new.channel || '_blocked', by_mail => new.channel <> 'mail');
  return null;
end;
$$;

-- The cause has gone once a message gets through and none is held up. If some were given up meanwhile, the alert stays
-- open, since someone must still send those again.
create function app_private.clear_blocked_sending() returns trigger
language plpgsql volatile as $$
declare
  v_alert app_public.alerts;
  v_left app_public.delivery_status[];
begin
  select * into v_alert from app_public.alerts a
  where a.provider_id = new.provider_id and a.cause = new.channel || '_blocked' and a.cleared_at is null
  for no key update;
  if found and app_private.is_known_sent(new) then
    v_left := array(
      select d.status from app_public.deliveries d
      where d.provider_id = new.provider_id and d.channel = new.channel and d.blocked
        and (d.status = 'pending' or (d.status = 'failed' and d.created_at > v_alert.created_at - interval '1 day')));
    update app_public.alerts a
    set cleared_at = now(), resolved_at = coalesce(a.resolved_at, case when v_left = '{}' then now() end)
    where a.id = v_alert.id and 'pending' <> all (v_left);
  end if;
  return null;
end;
$$;
