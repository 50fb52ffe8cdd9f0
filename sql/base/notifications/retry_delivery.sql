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
    update app_public.deliveries set status = 'pending' where id = delivery_id returning * into v_delivery;
    perform app_private.queue_sending(v_delivery);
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
