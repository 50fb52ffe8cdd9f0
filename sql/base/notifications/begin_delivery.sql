-- For the worker: the mail to send now, or no row if it was sent, its link has been withdrawn or it is no longer safe.
create function app_private.begin_delivery(delivery_id uuid, public_url text)
returns table (to_address text, to_name text, from_name text, subject text, body text, calendar jsonb)
language plpgsql volatile as $$
declare
  v_message app_private.outbox;
  v_link text;
begin
  if app_private.divert_mail(delivery_id) then
    return;
  end if;
  select * into v_message from app_private.outbox o where o.delivery_id = begin_delivery.delivery_id;
  v_link := rtrim(public_url, '/') || v_message.link_url || case
    when v_message.account_link_id is null then ''
    else '#token=' || app_private.mint_link_token(v_message.account_link_id) end;
  if v_link is null then
    update app_public.deliveries set status = 'cancelled' where id = delivery_id and status = 'pending';
    return;
  end if;

  update app_public.deliveries set attempts = attempts + 1 where id = delivery_id;
  return query
    select p.email, case when p.status <> 'unconfirmed' then (app_private.reach(p.id)).name else '' end, o.name,
      v_message.subject, concat_ws(E'\n\n', v_message.body, v_link, o.name) || E'\n', v_message.calendar
    from app_public.deliveries d
    join app_public.people p on p.id = d.person_id
    join app_public.providers o on o.id = d.provider_id
    where d.id = delivery_id;
end;
$$;

-- For the worker: how a try ended. A failed delivery keeps its message, so it can be tried again.
create function app_private.finish_delivery(delivery_id uuid, error text default null, final boolean default false)
returns void
language sql volatile as $$
  update app_public.deliveries set
    status = case when error is null then 'sent' when final then 'failed'
      else 'pending' end::app_public.delivery_status,
    sent_at = case when error is null then now() end,
    last_error = left(error, 500)
  where id = delivery_id and status <> 'sent';

  delete from app_private.outbox o where o.delivery_id = finish_delivery.delivery_id and error is null;
$$;
