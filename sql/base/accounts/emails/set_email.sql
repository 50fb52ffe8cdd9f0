-- Gives a person an address. Links that were mailed to the old one stop working.
create function app_private.set_email(person app_public.people, email text) returns app_public.people
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  perform app_private.free_email(person.provider_id, email);
  begin
    update app_public.people p set email = email where p.id = person.id returning * into person;
  exception when unique_violation then
    perform app_private.refuse_shared_email();
  end;
  perform app_private.close_invitation(person.id);
  return person;
end;
$$;

-- Only until the person has a sign-in: afterwards, staff could point the address at themselves and reset the password.
-- A null takes the address away.
create function app_private.correct_email(person app_public.people, email text) returns app_public.people
language plpgsql volatile as $$
declare
  v_was_invited boolean := exists (select from app_private.open_invitation(person.id));
begin
  if person.status not in ('pending', 'active') or app_private.has_sign_in(person.id)
    or (person.status = 'active' and app_hidden.is_staff(person.role))
  then
    perform app_hidden.fail('INVALID_TRANSITION',
      'Someone who has a sign-in changes their own address, on their account page. '
      'If a guest or host cannot sign in, hand them a sign-in link.');
  elsif not app_hidden.is_entrusted_with(person.id) then
    -- Whoever gets the invitation reads the answers that were imported for the person.
    perform app_hidden.fail('FORBIDDEN', 'Only the person''s own coordinator or an admin can correct their address.');
  end if;
  if email is not null or person.status = 'pending' then
    email := app_private.required_email(email);
  end if;

  person := app_private.set_email(person, email);
  if person.status = 'active' then
    -- Whoever reads the new mailbox can choose a password for a case that is under way.
    perform app_private.record_event('email_changed', person.provider_id, person.id);
    perform app_private.tell_admins_of(person, 'email_set_by_staff', by_mail => false) where email is not null;
  end if;
  if v_was_invited and email is not null then
    perform app_private.issue_invitation(person);
  end if;
  return person;
end;
$$;
