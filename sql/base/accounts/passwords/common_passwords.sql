-- The list belongs to an npm package. cli/database/apply-sql.ts hands it over in a setting, a password to a line.
do $$
begin
  execute format(
    'create function app_private.is_listed_password(password text) returns boolean language sql immutable as %L',
    format($body$select strpos(%L, E'\n' || password || E'\n') > 0$body$,
      E'\n' || current_setting('hosthome.common_passwords') || E'\n'));
end;
$$;

-- A stretch of the digits, the alphabet or a keyboard, in either direction, also going round the end.
create function app_private.is_key_run(password text) returns boolean
language sql immutable as $$
  select bool_or(strpos(keys || keys, password) > 0 or strpos(keys || keys, reverse(password)) > 0)
  from unnest(array[
    '0123456789', 'abcdefghijklmnopqrstuvwxyz', '1234567890qwertyuiopasdfghjklzxcvbnm', 'qwertyuiopasdfghjklzxcvbnm',
    'qwertyuiopasdfghjklñzxcvbnm', '1qaz2wsx3edc4rfv5tgb6yhn7ujm', '1q2w3e4r5t6y7u8i9o0p', '!@#$%^&*()']) keys;
$$;

-- The shortest text that the password says at least twice over, the last time perhaps in part. Null if there is none.
create function app_private.repeated_part(password text) returns text
language sql immutable as $$
  select left(password, min(n)) from generate_series(1, length(password) / 2) n
  where substr(password, n + 1) = left(password, -n);
$$;

-- Capitals, separators, repeating, and a year or a mark at the end are the first things that a guesser tries.
create function app_private.is_common_password(password text) returns boolean
language sql immutable as $$
  select coalesce(bool_or(
    length(r.part) < 10 or app_private.is_listed_password(w.word) or app_private.is_key_run(w.word)
      -- What our own users would think of first, and no general list has.
      or w.word in ('hosthome', 'contraseña')), false)
  from lower(normalize(password, nfkc)) typed,
    regexp_replace(typed, '[\s._-]', '', 'g') joined,
    unnest(array[typed, joined, substring(joined from '^(.*[a-z])[!-@]{1,5}$')]) form,
    app_private.repeated_part(form) r (part),
    coalesce(r.part, form) w (word);
$$;
