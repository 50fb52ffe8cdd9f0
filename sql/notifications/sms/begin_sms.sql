-- For the worker: the text message to send now, or no row. Consent may have ended since it was queued.
create function app_private.begin_sms(delivery_id uuid, public_url text) returns table (to_number text, body text)
language plpgsql volatile as $$
declare
  v_delivery app_public.deliveries;
begin
  select * into v_delivery from app_public.deliveries d where d.id = delivery_id and d.status = 'pending';
  if not found then
    return;
  elsif app_private.sms_number(v_delivery.person_id) is null then
    update app_public.deliveries set status = 'cancelled' where id = delivery_id;
    delete from app_private.outbox o where o.delivery_id = v_delivery.id;
    return;
  end if;

  update app_public.deliveries set attempts = attempts + 1 where id = delivery_id;
  -- Twilio takes 1,600 characters. This leaves room for the link.
  return query
    select app_private.sms_number(v_delivery.person_id), left(p.name || ': ' || o.body, 1200) || ' ' || rtrim(public_url, '/') || o.link_url
    from app_private.outbox o join app_public.providers p on p.id = o.provider_id where o.delivery_id = v_delivery.id;
end;
$$;

-- For the worker: the recipient has answered STOP.
create function app_private.stop_sms(delivery_id uuid) returns void
language sql volatile as $$
  select app_private.end_sms_consent(d.person_id, 'They answered STOP.') from app_public.deliveries d where d.id = delivery_id;
$$;
