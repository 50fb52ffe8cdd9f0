create function app_public.review_profile_photo(photo_id uuid, approve boolean, reason text default null)
returns app_public.profile_photos
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_photo app_public.profile_photos := app_private.lock_photo(app_private.require_staff(), photo_id);
  v_status app_public.photo_status := case when approve then 'approved' else 'refused' end;
  v_reason text := case when v_status = 'refused' then app_private.required_text(reason, 'reason', 2000) end;
begin
  if not app_private.require_clear(coalesce(
    app_private.done_if(v_photo.status = v_status),
    app_private.obstacle_if(v_photo.status = 'refused',
      'INVALID_TRANSITION', 'This photo has been refused. The person can add another.')))
  then
    return v_photo;
  end if;
  update app_public.profile_photos f set status = v_status, reason = v_reason
  where f.id = photo_id returning * into v_photo;
  perform app_private.record_event('photo_' || v_status, v_photo.provider_id, v_photo.person_id, reason => v_reason);
  if v_status = 'refused' then
    perform app_private.notify(v_photo.person_id, 'photo_refused', '/my-card');
  end if;
  return v_photo;
end;
$$;

comment on function app_public.review_profile_photo is
$$@resultFieldName profilePhoto
@param approve True shows it to the other side. False refuses it, or withdraws an approval, for good.
@param reason Why it is refused, which the person reads.
Decides on a photo and its description. For staff.$$;
grant execute on function app_public.review_profile_photo to hosthome_api;
