create function app_private.queue_again(delivery_id uuid) returns void
language plpgsql volatile as $$
declare
  v_delivery app_public.deliveries;
begin
  update app_public.deliveries set status = 'pending' where id = delivery_id and status = 'failed'
  returning * into v_delivery;
  if found then
    perform app_private.queue_sending(v_delivery);
  end if;
end;
$$;

create function app_public.retry_delivery(delivery_id uuid) returns app_public.deliveries
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_delivery app_public.deliveries;
begin
  select * into v_delivery from app_public.deliveries d
  where d.id = delivery_id and app_private.can_reach(v_caller, d.provider_id, d.person_id)
    and not app_private.is_veiled(v_caller, d.about_id)
  for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such delivery.');
  elsif v_delivery.status = 'failed' then
    perform app_private.queue_again(delivery_id);
    select * into v_delivery from app_public.deliveries d where d.id = delivery_id;
  end if;
  return v_delivery;
end;
$$;

comment on function app_public.retry_delivery is
  E'@resultFieldName delivery\n'
  'Queues a failed delivery again, or cancels it if it is mail to an address that is not safe. '
  'Any other is left as it is. For staff.';
grant execute on function app_public.retry_delivery to hosthome_api;
