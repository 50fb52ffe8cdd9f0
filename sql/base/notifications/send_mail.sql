-- The job joins the caller's transaction: it is sent if, and only if, the change commits.
create function app_private.queue_sending(delivery app_public.deliveries) returns void
language plpgsql volatile as $$
begin
  if delivery.channel = 'sms' then
    perform graphile_worker.add_job(
      'send_sms', json_build_object('deliveryId', delivery.id),
      run_at => (app_private.reach(delivery.person_id, delivery.topic)).texts_from);
  elsif not app_private.divert_mail(delivery.id) then
    -- The worker keeps places free for mail without this flag.
    perform graphile_worker.add_job('deliver', json_build_object('deliveryId', delivery.id),
      flags => case when not app_private.is_urgent(delivery.topic) then array['can_wait'] end);
  end if;
end;
$$;

create function app_private.queue_delivery(
  recipient_id uuid, topic text, subject text, body text, link_url text, account_link_id uuid default null,
  calendar jsonb default null, about_id uuid default null, channel app_public.delivery_channel default 'mail',
  is_in_app boolean default false
) returns void
language plpgsql volatile as $$
declare
  v_delivery app_public.deliveries;
begin
  insert into app_public.deliveries (provider_id, person_id, about_id, channel, topic)
  select p.provider_id, p.id, about_id, channel, topic from app_public.people p where p.id = recipient_id
  returning * into v_delivery;
  insert into app_private.outbox (
    delivery_id, provider_id, subject, body, link_url, account_link_id, calendar, is_in_app)
  values (v_delivery.id, v_delivery.provider_id, subject, body, link_url, account_link_id, calendar, is_in_app);
  perform app_private.queue_sending(v_delivery);
end;
$$;

-- Mail alone, for messages about the account itself.
create function app_private.send_mail(recipient_id uuid, topic text, link_url text, account_link_id uuid default null)
returns void
language sql volatile as $$
  select app_private.queue_delivery(recipient_id, topic, m.subject, m.body, link_url, account_link_id)
  from app_private.render_message(recipient_id, topic, '{}') m;
$$;
