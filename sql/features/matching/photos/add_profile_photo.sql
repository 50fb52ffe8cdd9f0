create function app_private.photos_are_on(person app_public.people) returns boolean
language sql stable as $$
  select (app_private.match_settings(person.provider_id) -> 'cards' -> person.role::text -> 'photos' = 'true') is true;
$$;

create function app_private.new_photo_obstacle(person app_public.people) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(
      not app_private.photos_are_on(person), 'INVALID_TRANSITION', 'This programme does not show photos.'),
    app_private.obstacle_if((select count(*) from app_public.profile_photos f where f.person_id = person.id) >= 4,
      'LIMIT_EXCEEDED', 'A card may have at most 4 photos. Remove one first.'));
$$;

-- A picture that every browser draws, with the parts that its format needs and not only its first bytes.
create function app_private.is_web_picture(file app_public.files) returns boolean
language sql stable as $$
  select case file.content_type
    when 'image/jpeg' then position('\xffda' in c.bytes) > 0 and position('\xffd9' in c.bytes) > 0
    when 'image/png' then substr(c.bytes, 13, 4) = 'IHDR' and position('IDAT' in c.bytes) > 0
      and position('IEND' in c.bytes) > 0
    when 'image/webp' then substr(c.bytes, 13, 3) = 'VP8'
    else false end
  from app_private.file_content(file.id) c (bytes);
$$;

create function app_private.is_profile_photo(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.profile_photos f where f.file_id = is_profile_photo.file_id);
$$;

create function app_public.add_profile_photo(file_id uuid, description text, person_id uuid default null)
returns app_public.profile_photos
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_person app_public.people := app_private.acting_person(person_id);
  v_description text := app_private.required_text(description, 'description', 200);
  v_photo app_public.profile_photos;
  v_file app_public.files;
begin
  if app_hidden.is_staff(v_person.role) then
    perform app_hidden.fail('FORBIDDEN', 'Only guests and hosts have photos.');
  end if;
  perform from app_public.people p where p.id = v_person.id for no key update;
  select * into v_photo from app_public.profile_photos f
  where f.file_id = file_id and f.person_id = v_person.id and f.description = v_description;
  if found then
    return v_photo;
  end if;
  perform app_private.require_clear(app_private.new_photo_obstacle(v_person));
  v_file := app_private.claim_upload(file_id, app_hidden.caller_id());
  if v_file.id is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such file.');
  elsif app_private.is_attached(file_id) then
    perform app_hidden.fail('CONFLICT', 'This file is in use already. Upload the picture again.');
  elsif v_file.size > 2 * 1024 * 1024 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A photo may be at most 2 MB.');
  elsif not app_private.is_web_picture(v_file) then
    perform app_hidden.fail('INVALID_INPUT', 'A photo must be a JPEG, PNG or WebP picture.');
  end if;

  -- What staff upload for someone is that person's, and is erased with them.
  update app_public.files f set owner_id = v_person.id where f.id = file_id and f.owner_id <> v_person.id;
  insert into app_public.profile_photos (provider_id, person_id, file_id, description)
  values (v_person.provider_id, v_person.id, file_id, v_description) returning * into v_photo;
  perform app_private.record_event('photo_added', v_person.provider_id, v_person.id);
  return v_photo;
end;
$$;

comment on function app_public.add_profile_photo is
$$@resultFieldName profilePhoto
@param file_id The caller's upload: a JPEG, PNG or WebP picture of at most 2 MB.
@param description What it shows, for those who cannot see it.
@param person_id For staff who `canAssist`: whose photo it is.
Offers a photo for the caller's card, where it shows once staff approve. Neither it nor its description can be changed:
remove it and add another. For guests and hosts.$$;
grant execute on function app_public.add_profile_photo to hosthome_api;
