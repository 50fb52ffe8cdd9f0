create function app_public.second_factor() returns app_public.second_factor_status
language sql stable security definer set search_path = '' as $$
  select f.last_step is not null, o.requires_second_factor and app_hidden.is_staff(p.role), s.awaiting,
    case when s.awaiting is null then cardinality(f.recovery_hashes) end
  from app_private.sessions s
  join app_public.people p on p.id = s.person_id
  join app_public.providers o on o.id = p.provider_id
  left join app_private.second_factors f on f.person_id = p.id and f.last_step is not null
  where s.token_hash = app_private.caller_token_hash()
    and p.id = coalesce(app_hidden.caller_id(), (app_private.held_person(s.awaiting)).id);
$$;

comment on function app_public.second_factor is
  'The second factor of the token''s holder, also while their sign-in is unfinished. Null when there is no session.';
grant execute on function app_public.second_factor to hosthome_api;
