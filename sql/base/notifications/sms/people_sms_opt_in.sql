create function app_public.people_sms_opt_in(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.sms_number(p.id) is not null from app_public.people p
  where p.id = person.id and app_private.can_reach(app_hidden.caller(), p.provider_id, p.id);
$$;

comment on function app_public.people_sms_opt_in is
  'Whether they have asked for text messages. Null except to themselves and staff.';
grant execute on function app_public.people_sms_opt_in to hosthome_api;
