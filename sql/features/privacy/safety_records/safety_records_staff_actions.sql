create function app_public.safety_records_staff_actions(record app_public.safety_records)
returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select 'edit_safety_record'::app_public.staff_action from app_public.safety_records r
  where r.id = record.id and r.provider_id = app_hidden.admin_provider_id()
    and app_private.edit_record_obstacle(r) is null;
$$;

comment on function app_public.safety_records_staff_actions is
  E'@behavior +list -connection\nWhat the caller can do to the entry now.';
grant execute on function app_public.safety_records_staff_actions to hosthome_api;
