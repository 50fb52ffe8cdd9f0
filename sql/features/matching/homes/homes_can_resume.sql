create function app_public.homes_can_resume(home app_public.homes) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.homes h
    where h.id = home.id and app_private.can_reach(app_hidden.caller(), h.provider_id, h.person_id)
      and app_private.resume_home_obstacle(h) is null);
$$;
comment on function app_public.homes_can_resume is E'@notNull\nWhether it has a pause that `updateHome` can end.';
grant execute on function app_public.homes_can_resume to hosthome_api;
