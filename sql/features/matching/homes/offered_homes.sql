-- The homes that can take a guest today, each with its host's profile.
create function app_private.offered_homes(provider_id uuid, today date, overlooked app_public.unfit_reason[] default '{}')
returns table (home_id uuid, host_id uuid, bits bit, form_id uuid, shared_answers jsonb)
language sql stable as $$
  select h.id, h.person_id, p.bits, p.form_id, p.shared_answers
  from app_public.homes h join app_private.match_profiles p on p.provider_id = h.provider_id and p.person_id = h.person_id
  where h.provider_id = offered_homes.provider_id and p.unfit_reasons <@ overlooked and p.checks_valid_until >= today
    and not h.paused and h.taken < h.capacity
    and coalesce(h.available_from, today) <= today and coalesce(h.available_until, today) >= today;
$$;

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
