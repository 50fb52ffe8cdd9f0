create function app_private.set_username(person_id uuid, username text) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  username := app_private.fold_email(username);
  if app_private.is_username(username) is not true then
    perform app_hidden.fail('INVALID_INPUT',
      'A username starts with a letter, and has 3 to 30 letters without accents, digits, dots, hyphens or underscores.',
      '{"reason": "USERNAME_FORM"}');
  end if;
  update app_private.passwords w set username = username where w.person_id = person_id;
  -- Guesses are counted by username, which someone at another provider may have too.
  perform app_private.forget_password_guesses(username)
  where not exists (select from app_private.passwords w where w.username = username and w.person_id <> person_id);
exception when unique_violation then
  perform app_hidden.fail('CONFLICT', 'This username is taken. Choose another.', '{"reason": "USERNAME_TAKEN"}');
end;
$$;

create function app_public.use_sign_in_link(token text, username text, password text) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_link app_private.account_links;
  v_person app_public.people;
  v_issuer app_public.people;
  v_is_recovery boolean;
begin
  if app_hidden.staff_provider_id() is not null then
    perform app_hidden.fail('FORBIDDEN',
      'Staff are signed in here. The person must open this link themselves, on another device.');
  end if;
  perform app_private.check_new_password(password);
  v_link := app_private.take_account_link(token, 'sign_in');
  select * into v_person from app_public.people p where p.id = v_link.person_id;
  -- The link lasts only while whoever made it could make another.
  select * into v_issuer from app_public.people s
  where s.id = v_link.issuer_id and s.status = 'active' and (s.role = 'admin' or s.id = v_person.coordinator_id)
    and not app_private.is_veiled(s, v_person.id);
  if not found then
    return null;
  end if;

  -- The browser may hold someone else's token, and they must not be recorded as the actor.
  perform set_config('hosthome.token', '', true);
  v_is_recovery := app_private.has_sign_in(v_person.id);
  perform app_private.set_password(v_person.id, password);
  perform app_private.set_username(v_person.id, username);
  perform app_private.record_event(
    case when v_is_recovery then 'access_recovered' else 'sign_in_link_used' end, v_person.provider_id, v_person.id,
    details => jsonb_build_object('issuerId', v_issuer.id));
  if v_is_recovery then
    perform app_private.notify(v_person.id, 'access_recovered', '/account');
  else
    perform app_private.activate_person(v_person.id);
  end if;
  perform app_private.tell_admins_of(
    v_person, case when v_is_recovery then 'recovery_link_used' else 'sign_in_link_used' end, by_mail => v_is_recovery);
  return app_private.begin_sign_in(v_person.id);
end;
$$;

comment on function app_public.use_sign_in_link is
$$@checksSecret
@resultFieldName session
@param token The token from the link that staff handed over.
@param username The name to sign in with: a letter, then 2 to 29 letters, digits, dots, hyphens or underscores.
@param password The password to use from now on: 10 to 1,000 characters, and not a common one.
Sets a username and a password, ends the person's other sessions, tells the admins and starts a session. The session is
null when the link is wrong, used, replaced or expired. Refused while the caller is signed in as staff.$$;
grant execute on function app_public.use_sign_in_link to hosthome_api;
