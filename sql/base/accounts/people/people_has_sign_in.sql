create function app_private.has_sign_in(person_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_private.passwords w where w.person_id = has_sign_in.person_id);
$$;

-- Whether someone cannot act for themselves in the portal: they have no sign-in, and are not signed in.
create function app_private.has_no_way_in(person_id uuid) returns boolean
language sql stable as $$
  select not app_private.has_sign_in(person_id)
    and not exists (select from app_private.sessions s where s.person_id = has_no_way_in.person_id);
$$;

create function app_public.people_has_sign_in(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.has_sign_in(p.id) from app_public.people p
  where p.id = person.id and app_private.can_reach(app_hidden.caller(), p.provider_id, p.id);
$$;

comment on function app_public.people_has_sign_in is
  'Whether they have chosen a password, and so can use the portal themselves. Null except to themselves and staff.';
grant execute on function app_public.people_has_sign_in to hosthome_api;
