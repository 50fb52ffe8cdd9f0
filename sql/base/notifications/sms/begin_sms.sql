-- For the worker: the text message to send now, or no row. Since it was queued, consent may have ended or night fallen.
create function app_private.begin_sms(delivery_id uuid, public_url text)
returns table (to_number text, body text, attempt integer)
language plpgsql volatile as $$
declare
  v_delivery app_public.deliveries;
  v_reach record;
  v_how_to_stop text;
begin
  select * into v_delivery from app_public.deliveries d where d.id = delivery_id and d.status = 'pending';
  if not found then
    return;
  end if;
  v_reach := app_private.reach(v_delivery.person_id, v_delivery.topic);
  if v_reach.text_number is null then
    update app_public.deliveries set status = 'cancelled' where id = delivery_id;
    delete from app_private.outbox o where o.delivery_id = v_delivery.id;
    return;
  elsif v_reach.texts_from > now() then
    perform app_private.queue_sending(v_delivery);
    return;
  end if;

  -- The first text after someone agrees to them says how to stop them. So does a code, as its number may be new to us.
  select m.body into v_how_to_stop from app_private.render_message(v_delivery.person_id, 'how_to_stop_texts', '{}') m
  where v_delivery.topic = 'phone_code' or not exists (
    select from app_public.deliveries d
    where d.person_id = v_delivery.person_id and d.channel = 'sms' and d.status = 'sent' and d.sent_at > all (
      select e.created_at from app_public.events e where e.person_id = d.person_id and e.kind = 'sms_opted_in'));

  update app_public.deliveries set attempts = attempts + 1 where id = delivery_id returning * into v_delivery;
  return query
    select v_reach.text_number, concat_ws(
      ' ', app_private.as_text_message(o.body, rtrim(public_url, '/') || o.link_url, p.name), left(v_how_to_stop, 160)),
      v_delivery.attempts
    from app_private.outbox o join app_public.providers p on p.id = o.provider_id where o.delivery_id = v_delivery.id;
end;
$$;
