-- Counts a try and says whether it is within the limit. The row stays locked, so parallel guesses queue.
create function app_private.count_attempt(purpose text, subject text, max_count integer, period interval)
returns boolean
language sql volatile as $$
  insert into app_private.attempts as a (key, count, window_ends_at)
  values (app_private.hash_secret(concat(purpose, ' ', subject)), 1, now() + period)
  on conflict (key) do update set
    count = case when a.window_ends_at > now() then a.count + 1 else 1 end,
    window_ends_at = case when a.window_ends_at > now() then a.window_ends_at else excluded.window_ends_at end
  returning a.count <= max_count;
$$;

-- Takes back a try that turned out right.
create function app_private.forgive_attempt(purpose text, subject text) returns void
language sql volatile as $$
  update app_private.attempts set count = count - 1
  where key = app_private.hash_secret(concat(purpose, ' ', subject)) and count > 0;
$$;

create function app_private.count_password_guess(email text) returns void
language plpgsql volatile as $$
begin
  if not app_private.count_attempt('password', email, 10, '15 minutes') then
    perform app_hidden.fail(
      'RATE_LIMITED', 'The limit is 10 wrong passwords in 15 minutes. Wait, or reset the password.');
  end if;
end;
$$;

create function app_private.forget_password_guesses(email text) returns void
language sql volatile as $$
  delete from app_private.attempts where key = app_private.hash_secret(concat('password ', email));
$$;

-- Anyone can make the system mail an address, so that is limited too.
create function app_private.may_mail_stranger(email text) returns boolean
language sql volatile as $$
  select app_private.count_attempt('mail', email, 5, '1 hour');
$$;
