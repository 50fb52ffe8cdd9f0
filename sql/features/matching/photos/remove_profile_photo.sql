create function app_private.lock_photo(caller app_public.people, photo_id uuid) returns app_public.profile_photos
language plpgsql volatile as $$
declare
  v_photo app_public.profile_photos;
begin
  select * into v_photo from app_public.profile_photos f
  where f.id = photo_id and app_private.can_reach(caller, f.provider_id, f.person_id) for update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such photo.');
  end if;
  return v_photo;
end;
$$;

create function app_public.remove_profile_photo(photo_id uuid) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_photo app_public.profile_photos := app_private.lock_photo(app_private.require_caller(), photo_id);
begin
  perform app_private.acting_person(v_photo.person_id);
  delete from app_public.profile_photos f where f.id = photo_id;
  delete from app_public.files f where f.id = v_photo.file_id and not app_private.is_attached(f.id);
  perform app_private.record_event('photo_removed', v_photo.provider_id, v_photo.person_id);
end;
$$;

comment on function app_public.remove_profile_photo is
  'Deletes a photo and its file at once. For the person whose it is, and staff who `canAssist` them.';
grant execute on function app_public.remove_profile_photo to hosthome_api;
