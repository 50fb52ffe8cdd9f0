create function app_public.people_reach(person app_public.people) returns app_public.reach
language sql stable security definer set search_path = '' as $$
  select r.was_asked, c.channels, r.shares, c.channels <> '{}',
    r.email is null and (r.text_number is null or not app_private.can_text() or coalesce((
      select d.status = 'failed' from app_public.deliveries d
      where d.person_id = p.id and d.channel = 'sms' and d.status in ('sent', 'failed')
      order by d.created_at desc limit 1), false))
  from app_public.people p, app_private.reach(p.id) r, app_private.safe_channels(p.id) c (channels)
  where p.id = person.id and app_private.can_reach(app_hidden.caller(), p.provider_id, p.id);
$$;

comment on function app_public.people_reach is 'How they may be contacted. Null except to themselves and staff.';
grant execute on function app_public.people_reach to hosthome_api;
