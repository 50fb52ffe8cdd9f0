create function app_public.people_guest_holds(person app_public.people) returns setof app_public.guest_hold
language sql stable security definer set search_path = '' as $$
  select h.* from app_public.people p, app_private.guest_holds(p.id) h
  where p.id = person.id and p.role = 'guest' and app_private.is_staff_for(p.provider_id, p.id);
$$;

comment on function app_public.people_guest_holds is
$$@behavior +list -connection
Why this guest may not be placed now. Empty if they may, and unless the caller is staff.$$;
grant execute on function app_public.people_guest_holds to hosthome_api;
