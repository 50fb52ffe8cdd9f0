create function app_public.sign_in(email text, password text, provider text default null) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_email text := app_private.fold_email(email);
  v_accounts bigint;
  v_matches uuid[];
begin
  perform app_private.count_password_guess(v_email);

  select count(*), array_agg(p.id) filter (where app_private.password_matches(password, w.hash))
  into v_accounts, v_matches
  from app_public.people p
  join app_private.passwords w on w.person_id = p.id
  join app_public.providers o on o.id = p.provider_id
  where p.email = v_email and p.status = 'active' and (provider is null or o.slug = lower(btrim(provider)));

  if v_accounts = 0 then
    -- Takes as long as a real check, so the time does not tell whether the address has an account.
    perform app_private.hash_password(password);
  end if;
  if v_matches is null then
    return null;
  end if;
  if cardinality(v_matches) > 1 then
    perform app_hidden.fail(
      'INVALID_INPUT', 'This address and password fit more than one provider. Name the provider.',
      jsonb_build_object('providers', (
        select jsonb_agg(jsonb_build_object('slug', o.slug, 'name', o.name) order by o.name)
        from app_public.people p join app_public.providers o on o.id = p.provider_id where p.id = any (v_matches))));
  end if;

  perform app_private.forget_password_guesses(v_email);
  return app_private.begin_sign_in(v_matches[1]);
end;
$$;

comment on function app_public.sign_in is
  E'@checksSecret\n'
  '@resultFieldName session\n'
  '@param email The account''s address, in any case.\n'
  '@param password The account''s password.\n'
  '@param provider The provider''s slug. Needed only when the address and password fit more than one.\n'
  'Starts a session. The session is null when the address or the password is wrong. '
  'With a second factor, see the session''s `awaiting`.';
grant execute on function app_public.sign_in to hosthome_api;
