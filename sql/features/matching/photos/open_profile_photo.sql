create function app_public.open_profile_photo(photo_id uuid, out content_type text, out content bytea)
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  select u.content_type, app_private.file_content(u.id) into content_type, content
  from app_public.profile_photos f
  join app_public.files u on u.id = f.file_id join app_public.people p on p.id = f.person_id
  where f.id = photo_id and (
    app_private.can_reach(v_caller, p.provider_id, p.id)
    or (f.status = 'approved' and app_private.photos_are_on(p)
      and exists (select from app_private.profiles_shown_to(v_caller, array[p.id]) s where s.with_photos)));
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such photo.');
  end if;
end;
$$;

comment on function app_public.open_profile_photo is
$$@behavior -*
A photo's bytes, without its file's name. The other side gets an approved one while it may see the card.$$;
grant execute on function app_public.open_profile_photo to hosthome_api;
