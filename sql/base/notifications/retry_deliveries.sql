-- Ends the wait between tries, and gives each its full number of tries again. The queue's public view has no payloads,
-- so this reads its table. test/structure/internals.test.ts checks that the table still holds them.
create function app_private.hurry_deliveries(delivery_ids uuid[]) returns void
language sql volatile as $$
  select from graphile_worker.reschedule_jobs(
    array(
      select j.id from graphile_worker._private_jobs j where j.payload ->> 'deliveryId' = any (delivery_ids::text[])),
    run_at => now(), attempts => 0);
$$;

create function app_public.retry_deliveries(
  channel app_public.delivery_channel default null, since timestamptz default null)
returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_ids uuid[];
begin
  v_ids := array(
    select d.id from app_public.deliveries d
    where d.provider_id = v_caller.provider_id and d.status in ('failed', 'pending') and d.last_error is not null
      and d.channel = coalesce(retry_deliveries.channel, d.channel)
      and d.created_at >= coalesce(since, now() - interval '7 days')
      and app_private.can_reach(v_caller, d.provider_id, d.person_id)
      and not app_private.is_veiled(v_caller, d.about_id)
    order by d.created_at, d.id for no key update);
  perform app_private.hurry_deliveries(v_ids);
  perform app_private.queue_again(id) from unnest(v_ids) id;
  return (select count(*) from app_public.deliveries d where d.id = any (v_ids) and d.status = 'pending');
end;
$$;

comment on function app_public.retry_deliveries is
$$@resultFieldName count
@param channel Only mail, or only text messages.
@param since Only those first queued since then. Without it, those of the last seven days, as older news may mislead.
Tries at once every delivery that has failed or waits for another try, and says how many. For staff.$$;
grant execute on function app_public.retry_deliveries to hosthome_api;
