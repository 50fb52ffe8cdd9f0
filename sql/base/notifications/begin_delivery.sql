-- For the worker: the mail to send now, or no row if it was sent, its link has been withdrawn or it is no longer safe.
create function app_private.begin_delivery(delivery_id uuid, public_url text)
returns table (to_address text, to_name text, from_name text, subject text, body text, calendar jsonb, reply_to text)
language plpgsql volatile as $$
declare
  v_message app_private.outbox;
  v_link text;
  v_request_id uuid := (select d.request_id from app_public.deliveries d where d.id = delivery_id);
begin
  if app_private.divert_mail(delivery_id) then
    return;
  end if;
  select * into v_message from app_private.outbox o where o.delivery_id = begin_delivery.delivery_id;
  v_link := rtrim(public_url, '/') || v_message.link_url || case
    when v_request_id is not null then '#token=' || app_private.outsider_token(v_request_id)
    when v_message.account_link_id is null then ''
    else '#token=' || app_private.mint_link_token(v_message.account_link_id) end;
  if v_link is null then
    update app_public.deliveries
    set status = 'cancelled', blocked = false, last_error = 'Its link stopped working before it could be sent.'
    where id = delivery_id and status = 'pending';
    return;
  end if;

  update app_public.deliveries set attempts = attempts + 1 where id = delivery_id;
  return query
    -- An address that is not known to be theirs is not told their name.
    select coalesce(v_message.to_address, p.email),
      case when p.status <> 'unconfirmed' and v_message.to_address is null then (app_private.reach(p.id)).name
        else '' end, o.name,
      v_message.subject, app_private.as_mail(v_message.body, case when d.topic <> '$test' then v_link end, o.name),
      v_message.calendar,
      -- An answer would quote the link, and so hand the account to its reader.
      case when v_message.account_link_id is null and v_request_id is null then app_private.reply_to(p.id) end
    from app_public.deliveries d
    join app_public.people p on p.id = d.person_id
    join app_public.providers o on o.id = d.provider_id
    where d.id = delivery_id;
end;
$$;

-- For the worker: how a try ended. A failed delivery keeps its message, so it can be tried again.
-- `service_fault` is for a failure that any message would meet: the service `refused` us, or is `away`.
create function app_private.finish_delivery(
  delivery_id uuid, error text default null, final boolean default false, service_fault text default null,
  written_to_folder boolean default false)
returns void
language sql volatile as $$
  update app_public.deliveries set
    status = case when error is null then 'sent' when final then 'failed'
      else 'pending' end::app_public.delivery_status,
    sent_at = case when error is null then now() end,
    last_error = left(error, 500),
    written_to_folder = finish_delivery.written_to_folder,
    -- The seventh try comes after about ten minutes, so a restart of the service troubles nobody.
    blocked = (service_fault = 'refused' or (service_fault = 'away' and attempts >= 7)) is true
  -- Twilio's report of a failure can overtake its answer to the request.
  where id = delivery_id and status <> 'sent' and (channel, status) <> ('sms', 'failed');

  delete from app_private.outbox o using app_public.deliveries d
  where d.id = finish_delivery.delivery_id and o.delivery_id = d.id and app_private.is_known_sent(d);
$$;

-- Whether a message has gone, with no word of a failure still to come.
create function app_private.is_known_sent(delivery app_public.deliveries) returns boolean
language sql stable as $$
  select delivery.status = 'sent' and (
    delivery.channel = 'mail' or delivery.delivered_at is not null
    or not exists (select from app_private.twilio_signing));
$$;
