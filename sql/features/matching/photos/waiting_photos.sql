create function app_public.waiting_photos(mine boolean default false) returns setof app_public.profile_photos
language sql stable security definer set search_path = '' as $$
  select f.* from app_public.profile_photos f join app_public.people p on p.id = f.person_id
  where f.provider_id = (select app_hidden.staff_provider_id()) and f.status = 'waiting' and p.status = 'active'
    and p.id not in (select app_hidden.veiled_people()) and app_private.photos_are_on(p)
    and (mine is not true or p.coordinator_id is null or p.coordinator_id = app_hidden.caller_id())
  order by f.created_at, f.id;
$$;

comment on function app_public.waiting_photos is
$$@param mine Only of the caller's own people, and of those who have no coordinator.
The photos that await a decision, longest waiting first. For staff.$$;
grant execute on function app_public.waiting_photos to hosthome_api;
