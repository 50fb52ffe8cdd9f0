create function app_public.homes_is_offered(home app_public.homes) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_hidden.caller() c, app_private.offered_homes(
      c.provider_id, app_private.provider_today(c.provider_id),
      -- The host could otherwise tell that a guest had raised a concern.
      case when c.role = 'host' then '{open_concern}' else '{}' end::app_public.unfit_reason[]) o
    where o.home_id = home.id and app_private.can_reach(c, c.provider_id, o.host_id));
$$;

comment on function app_public.homes_is_offered is
$$@notNull
Whether guests can choose it today: the home is fit, is not paused, and has room within its dates.
The host is not shown the effect of an open concern.$$;
grant execute on function app_public.homes_is_offered to hosthome_api;
