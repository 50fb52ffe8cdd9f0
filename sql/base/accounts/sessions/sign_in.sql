create function app_private.is_username(typed text) returns boolean
language sql immutable as $$
  select typed collate "C" ~ '^[a-z][a-z0-9._-]{2,29}$';
$$;

-- The accounts that what was typed may name, the key under which guesses at them are counted, and how many passwords
-- to check at the least, so that the time taken does not tell how many accounts there are.
create function app_private.named_accounts(typed text, out ids uuid[], out key text, out checks integer)
language plpgsql stable as $$
declare
  v_numbers text[];
begin
  key := app_private.fold_email(typed);
  checks := 1;
  if key like '%@%' then
    ids := array(select p.id from app_public.people p where p.email = key);
  elsif app_private.is_username(key) then
    ids := array(select w.person_id from app_private.passwords w where w.username = key);
  else
    v_numbers := array_remove(array(
      select distinct app_private.normalize_phone(left(key, 100), jsonb_build_object('country', c.country)) ->> 'value'
      from (select distinct o.country from app_public.providers o) c), null);
    -- However a number is written, it ends the same.
    key := coalesce('phone ' || right(v_numbers[1], 7), key);
    checks := 3;
    ids := array(
      select p.id from app_public.people p
      where p.phone = any (v_numbers) and p.status = 'active' and app_private.verified_phone(p.id) = p.phone);
    -- A number that more people share, such as a shelter's, names nobody.
    ids := case when cardinality(ids) <= checks then ids end;
  end if;
end;
$$;

create function app_public.sign_in(email text, password text, provider text default null) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_named record := app_private.named_accounts(email);
  v_accounts bigint;
  v_matches uuid[];
  v_providers jsonb;
begin
  perform app_private.count_password_guess(v_named.key);

  select count(*), array_agg(p.id) filter (where app_private.password_matches(password, w.hash))
  into v_accounts, v_matches
  from app_public.people p
  join app_private.passwords w on w.person_id = p.id
  join app_public.providers o on o.id = p.provider_id
  where p.id = any (v_named.ids) and p.status = 'active' and (provider is null or o.slug = lower(btrim(provider)));
  perform app_private.hash_password(password) from generate_series(v_accounts + 1, v_named.checks);

  if v_matches is null then
    return null;
  elsif cardinality(v_matches) > 1 then
    select jsonb_agg(jsonb_build_object('slug', o.slug, 'name', o.name) order by o.name) into v_providers
    from app_public.providers o
    where o.id in (select p.provider_id from app_public.people p where p.id = any (v_matches));
    -- Two people with one phone and one password: neither must get the other's account.
    if jsonb_array_length(v_providers) < cardinality(v_matches) then
      return null;
    end if;
    perform app_hidden.fail(
      'INVALID_INPUT', 'This address and password fit more than one provider. Name the provider.',
      jsonb_build_object('providers', v_providers));
  end if;

  if v_named.key like '%@%' then
    perform app_private.forget_password_guesses(v_named.key);
  else
    -- Someone else may go by the same number or username, and guesses at their password must stay counted.
    perform app_private.forgive_attempt('password', v_named.key);
  end if;
  return app_private.begin_sign_in(v_matches[1]);
end;
$$;

comment on function app_public.sign_in is
  E'@checksSecret\n'
  '@resultFieldName session\n'
  '@param email The account''s address or username, in any case, or its verified phone number.\n'
  '@param password The account''s password.\n'
  '@param provider The provider''s slug. Needed only when the address and password fit more than one.\n'
  'Starts a session. The session is null when the address or the password is wrong. '
  'With a second factor, see the session''s `awaiting`.';
grant execute on function app_public.sign_in to hosthome_api;
