create function app_public.people_can_add_photo(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.people p, app_hidden.caller() c
    where p.id = person.id and app_private.can_reach(c, p.provider_id, p.id)
      and (c.id = p.id or app_private.assistant_obstacle(c, p.id) is null)
      and app_private.new_photo_obstacle(p) is null);
$$;

comment on function app_public.people_can_add_photo is
  E'@notNull\nWhether the caller can add a photo to this person''s card now.';
grant execute on function app_public.people_can_add_photo to hosthome_api;
