-- Asks someone who is signed in for their password again. Wrong ones count as they do at sign-in.
create function app_private.confirm_password(person app_public.people, password text) returns boolean
language plpgsql volatile as $$
declare
  v_key text := coalesce(person.email, 'Person ' || person.id);
begin
  perform app_private.count_password_guess(v_key);
  if not exists (select from app_private.passwords w
    where w.person_id = person.id and app_private.password_matches(password, w.hash)) then
    return false;
  end if;
  perform app_private.forget_password_guesses(v_key);
  return true;
end;
$$;
