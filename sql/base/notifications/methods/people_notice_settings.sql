-- How someone's notices go today. A wish for texts holds only while they can be sent to a proved number.
create function app_private.notice_method(person_id uuid) returns app_public.notice_method
language plpgsql stable as $$
begin
  return coalesce((
    select c.notice_method from app_public.reach_choices c
    where c.person_id = notice_method.person_id and (c.notice_method <> 'text' or (
      app_private.can_text() and app_private.sms_number(c.person_id) = app_private.verified_phone(c.person_id)))
  ), 'email');
end;
$$;

create function app_public.people_notice_settings(person app_public.people) returns app_public.notice_settings
language sql stable security definer set search_path = '' as $$
  select app_private.notice_method(p.id), app_private.can_text(), app_private.verified_phone(p.id) is not null
  from app_public.people p
  where p.id = person.id and app_private.can_reach(app_hidden.caller(), p.provider_id, p.id);
$$;

comment on function app_public.people_notice_settings is 'How their notices go. Null except to themselves and staff.';
grant execute on function app_public.people_notice_settings to hosthome_api;
