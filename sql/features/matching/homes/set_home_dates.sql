create function app_public.set_home_dates(
  home_id uuid, available_from date default null, available_until date default null
) returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_home app_public.homes := app_private.lock_home(home_id);
begin
  v_home.available_from := available_from;
  v_home.available_until := available_until;
  return app_private.store_home(v_home);
end;
$$;

comment on function app_public.set_home_dates is
$$@resultFieldName home
@param available_from The first day to be offered. Null for no limit.
@param available_until The last day to be offered. Null for no limit.
Sets both dates. For the host and staff.$$;
grant execute on function app_public.set_home_dates to hosthome_api;
