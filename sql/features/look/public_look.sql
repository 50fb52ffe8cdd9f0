-- Whose invitation or outsider's form a token opens now. It uses nothing up.
create function app_private.provider_of_link(token text) returns uuid
language sql stable as $$
  select l.provider_id
  from regexp_match(btrim(token), '^([0-9a-f]{32})([0-9a-f]{64})$') t (parts)
  join app_private.account_links l on l.id = t.parts[1]::uuid
  join app_public.people p on p.id = l.person_id
  where l.purpose = 'invitation' and l.expires_at > now()
    and app_private.hash_secret(t.parts[2]) = any (l.secret_hashes)
    and (not app_hidden.is_staff(p.role) or exists (select from app_private.open_invitation(p.id)))
  union all
  select q.provider_id from app_private.request_links l join app_public.form_requests q on q.id = l.request_id
  where l.token_hash = app_private.hash_secret(token) and app_private.is_live(q);
$$;

create function app_public.public_look(provider text default null, token text default null) returns app_public.look
language sql stable security definer set search_path = '' as $$
  select app_private.look_of(case when token is not null then app_private.provider_of_link(token)
    else (select o.id from app_public.providers o where o.slug = lower(btrim(provider))) end);
$$;

comment on function app_public.public_look is
$$@param provider The provider's slug.
@param token In place of the slug: the token of an invitation, or of an outsider's link.
A provider's name, colour and logo, for anyone. Null if there is no such provider, or the link is wrong, used, revoked
or expired.$$;
grant execute on function app_public.public_look to hosthome_api;
