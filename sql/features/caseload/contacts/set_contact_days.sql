create function app_public.set_contact_days(days integer default null) returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers;
begin
  if days not between 1 and 365 then
    perform app_hidden.fail('INVALID_INPUT', 'The time without contact is from 1 to 365 days.');
  end if;
  -- While it was off, staff may not have logged their contacts.
  update app_public.providers o set
    contact_days = days,
    contacts_watched_from = case when o.contact_days is null then now() else o.contacts_watched_from end
  where o.id = v_caller.provider_id returning * into v_provider;
  perform app_private.record_event(
    'provider_updated', v_provider.id, null, details => jsonb_build_object('contactDays', days));
  return v_provider;
end;
$$;

comment on function app_public.set_contact_days is
$$@resultFieldName provider
@param days From 1 to 365. Null turns the alert off, and turning it on again starts the count from that day.
Sets after how many days without being reached a guest in a stay gets a NO_CONTACT alert. For admins.$$;
grant execute on function app_public.set_contact_days to hosthome_api;
