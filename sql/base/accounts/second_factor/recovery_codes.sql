-- A fast hash is enough: a code has 80 random bits, and the person's id is its salt.
create function app_private.hash_recovery_code(person_id uuid, code text) returns bytea
language sql stable as $$
  select app_private.hash_secret(person_id::text || lower(translate(code, ' -', '')));
$$;

create function app_private.issue_recovery_codes(person_id uuid) returns text[]
language plpgsql volatile as $$
declare
  v_codes text[] := array(
    select regexp_replace(encode(app_private.random_bytes(10), 'hex'), '(.{5})(?!$)', '\1-', 'g')
    from generate_series(1, 10));
begin
  update app_private.second_factors f
  set recovery_hashes = array(select app_private.hash_recovery_code(f.person_id, c) from unnest(v_codes) c)
  where f.person_id = issue_recovery_codes.person_id;
  return v_codes;
end;
$$;
