create function app_public.update_provider(
  name text default null, country text default null, language text default null, time_zone text default null,
  host_sign_up_open boolean default null, phone text default null, crisis_line text default null,
  guest_sign_up_open boolean default null
) returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers;
begin
  update app_public.providers p set
    name = coalesce(update_provider.name, p.name),
    country = coalesce(update_provider.country, p.country),
    language = coalesce(update_provider.language, p.language),
    time_zone = coalesce(update_provider.time_zone, p.time_zone),
    host_sign_up_open = coalesce(update_provider.host_sign_up_open, p.host_sign_up_open),
    guest_sign_up_open = coalesce(update_provider.guest_sign_up_open, p.guest_sign_up_open),
    phone = coalesce(update_provider.phone, p.phone),
    crisis_line = coalesce(update_provider.crisis_line, p.crisis_line)
  where p.id = v_caller.provider_id
  returning * into v_provider;
  perform app_private.record_event('provider_updated', v_provider.id, null);
  return v_provider;
end;
$$;

comment on function app_public.update_provider is
$$@resultFieldName provider
@param name The name that people see.
@param country A two-letter code. It decides how typed dates and phone numbers are read.
@param language The language that texts fall back to.
@param time_zone An IANA name, such as America/Chicago.
@param host_sign_up_open Whether hosts may sign up without an invitation.
@param phone The number on which guests and hosts reach the programme, or an empty string to clear it.
@param crisis_line A number such as 988, words such as "Text HOME to 741741", or an empty string to clear it.
@param guest_sign_up_open Whether guests may sign up without an invitation.
Changes the settings that are given. For admins.$$;
grant execute on function app_public.update_provider to hosthome_api;
