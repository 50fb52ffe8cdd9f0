create function app_private.forget_code_guesses(person_id uuid) returns void
language sql volatile as $$
  delete from app_private.attempts
  where key in (
    app_private.hash_secret(concat('code ', person_id)), app_private.hash_secret(concat('daily code ', person_id)));
$$;

-- Spends a code from the app, or a recovery code. Guesses count against the person, so neither
-- signing in again nor a new password buys more of them.
create function app_private.use_code(person app_public.people, code text) returns boolean
language plpgsql volatile as $$
declare
  v_now bigint := app_private.totp_step(now());
  v_code text := app_private.tidy_digits(left(code, 200));
  v_hash bytea := app_private.hash_recovery_code(person.id, v_code);
  v_factor app_private.second_factors;
  v_step bigint;
begin
  select * into v_factor from app_private.second_factors f where f.person_id = person.id for update;
  if not app_private.count_attempt('code', person.id::text, 5, '15 minutes') then
    perform app_hidden.fail('RATE_LIMITED', 'The limit is 5 wrong codes in 15 minutes. Wait, then try again.');
  elsif not app_private.count_attempt('daily code', person.id::text, 20, '1 day') then
    perform app_hidden.fail('RATE_LIMITED',
      'The limit is 20 wrong codes in a day. Wait, or ask an admin to reset your second factor.');
  end if;

  -- A phone's clock may be one step off. No step is taken twice, nor an older one after a newer.
  select max(s) into v_step from generate_series(v_now - 1, v_now + 1) s
  where s > coalesce(v_factor.last_step, 0) and app_private.totp(v_factor.secret, s) = translate(v_code, ' -', '');

  if v_step is not null then
    update app_private.second_factors f set last_step = v_step where f.person_id = person.id;
  elsif v_hash = any (v_factor.recovery_hashes) then
    update app_private.second_factors f set recovery_hashes = array_remove(f.recovery_hashes, v_hash)
    where f.person_id = person.id;
    perform app_private.record_event('recovery_code_used', person.provider_id, person.id);
  else
    return false;
  end if;
  perform app_private.forget_code_guesses(person.id);
  return true;
end;
$$;
