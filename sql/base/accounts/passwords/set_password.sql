create function app_private.check_new_password(password text) returns void
language plpgsql volatile as $$
begin
  if coalesce(length(password), 0) not between 10 and 1000 then
    perform app_hidden.fail('INVALID_INPUT', 'A password has 10 to 1,000 characters.', '{"reason": "PASSWORD_LENGTH"}');
  elsif app_private.is_common_password(password) then
    perform app_hidden.fail(
      'INVALID_INPUT', 'This password is too common or too easy to guess. Try a few unrelated words.',
      '{"reason": "PASSWORD_COMMON"}');
  end if;
end;
$$;

-- Whoever held the old password, or a link that sets one, loses their way in.
create function app_private.set_password(person_id uuid, password text) returns void
language sql volatile as $$
  insert into app_private.passwords (person_id, provider_id, hash)
  select p.id, p.provider_id, app_private.hash_password(password)
  from app_public.people p where p.id = set_password.person_id
  on conflict on constraint passwords_pkey do update set hash = excluded.hash;

  delete from app_private.account_links l where l.person_id = set_password.person_id;
  select app_private.end_sessions(person_id);
  select app_private.forget_password_guesses(coalesce(p.email, 'Person ' || p.id))
  from app_public.people p where p.id = set_password.person_id;
$$;
