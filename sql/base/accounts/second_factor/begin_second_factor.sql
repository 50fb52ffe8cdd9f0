create function app_private.percent_encode(value text) returns text
language sql stable as $$
  select string_agg(
    case when c ~ '^[A-Za-z0-9._@-]$' then c
      else regexp_replace(upper(encode(convert_to(c, 'utf8'), 'hex')), '..', '%\&', 'g') end,
    '' order by n)
  from string_to_table(value, null) with ordinality t (c, n);
$$;

-- Asks for the password, so that whoever finds an open session cannot lock its owner out.
create function app_public.begin_second_factor(password text) returns app_public.second_factor_key
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.require_setup_caller();
  v_secret bytea := app_private.random_bytes(20);
  v_issuer text := (select app_private.percent_encode(translate(o.name, ':', ' ')) from app_public.providers o
    where o.id = v_person.provider_id);
begin
  if not app_private.confirm_password(v_person, password) then
    return null;
  end if;

  insert into app_private.second_factors (person_id, provider_id, secret)
  values (v_person.id, v_person.provider_id, v_secret)
  on conflict on constraint second_factors_pkey do update set secret = excluded.secret;
  return (app_private.base32(v_secret), format(
    'otpauth://totp/%1$s:%2$s?secret=%3$s&issuer=%1$s', v_issuer, app_private.percent_encode(v_person.email),
    app_private.base32(v_secret)));
end;
$$;

comment on function app_public.begin_second_factor is
  E'@checksSecret\n'
  '@resultFieldName key\n'
  '@param password The caller''s password.\n'
  'Makes a key for an authenticator app. Nothing changes until `confirmSecondFactor`. '
  'The key is null when the password is wrong. For staff.';
grant execute on function app_public.begin_second_factor to hosthome_api;
