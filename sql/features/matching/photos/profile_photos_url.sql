create function app_public.profile_photos_url(photo app_public.profile_photos) returns text
language sql stable as $$
  select '/files/photos/' || photo.id;
$$;

comment on function app_public.profile_photos_url is E'@notNull\nThe path of the picture.';
grant execute on function app_public.profile_photos_url to hosthome_api;
