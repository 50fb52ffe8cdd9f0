-- The lookup runs with the caller's rights, so that row security applies, and those do not reach app_private.
create function app_hidden.folded_email(email text) returns text
language sql stable security definer set search_path = '' as $$
  select app_private.fold_email(email);
$$;

create function app_public.person_by_email(email text) returns app_public.people
language sql stable as $$
  select * from app_public.people p where p.email = (select app_hidden.folded_email(person_by_email.email));
$$;

comment on function app_public.person_by_email is
$$@param email Their address. Case and surrounding spaces make no difference, as when signing in.
The person with this address in the caller's provider, or null if the caller can see none.$$;
grant execute on function app_hidden.folded_email, app_public.person_by_email to hosthome_api;
