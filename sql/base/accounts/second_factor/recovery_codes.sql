-- A fast hash is enough: a code has 80 random bits, and the person's id is its salt.
create function app_private.hash_recovery_code(person_id uuid, code text) returns bytea
language sql stable as $$
  select app_private.hash_secret(person_id::text || lower(translate(code, ' -', '')));
$$;

create function app_private.issue_recovery_codes(person_id uuid) returns text[]
language plpgsql volatile as $$
declare
  v_codes text[] := array(
    select regexp_replace(encode(public.gen_random_bytes(10), 'hex'), '(.{5})(?!$)', '\1-', 'g') from generate_series(1, 10));
begin
  update app_private.second_factors f
  set recovery_hashes = array(select app_private.hash_recovery_code(f.person_id, c) from unnest(v_codes) c)
  where f.person_id = issue_recovery_codes.person_id;
  return v_codes;
end;
$$;

create function app_public.renew_recovery_codes(code text) returns text[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_second_factor_owner();
begin
  if not app_private.use_code(v_caller, code) then
    return null;
  end if;
  perform app_private.record_event('recovery_codes_renewed', v_caller.provider_id, v_caller.id);
  return app_private.issue_recovery_codes(v_caller.id);
end;
$$;

comment on function app_public.renew_recovery_codes is
$$@checksSecret
@resultFieldName recoveryCodes
@param code A code from the authenticator app, or a recovery code.
Replaces the caller's recovery codes with ten new ones, shown only once. They are null when the code is wrong.$$;
grant execute on function app_public.renew_recovery_codes to hosthome_api;
