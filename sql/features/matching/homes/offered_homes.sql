-- The homes that can take a guest today, each with its host's profile.
create function app_private.offered_homes(
  provider_id uuid, today date, overlooked app_public.unfit_reason[] default '{}'
) returns table (home_id uuid, host_id uuid, bits bit, form_id uuid, shared_answers jsonb)
language sql stable as $$
  select h.id, h.person_id, p.bits, p.form_id, p.shared_answers
  from app_public.homes h
  join app_private.match_profiles p on p.provider_id = h.provider_id and p.person_id = h.person_id
  where h.provider_id = offered_homes.provider_id and p.unfit_reasons <@ overlooked and p.checks_valid_until >= today
    and not h.paused and h.taken < h.capacity
    and coalesce(h.available_from, today) <= today and coalesce(h.available_until, today) >= today;
$$;
