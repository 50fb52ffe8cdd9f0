-- Only before joining: afterwards, staff could point the address at themselves and reset the password.
create function app_private.correct_email(person app_public.people, email text) returns app_public.people
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_was_invited boolean := exists (select from app_private.open_invitation(person.id));
begin
  if person.status <> 'pending' then
    perform app_hidden.fail('INVALID_TRANSITION', 'An address can be corrected only before the person joins.');
  elsif not app_hidden.is_entrusted_with(person.id) then
    -- Whoever gets the invitation reads the answers that were imported for the person.
    perform app_hidden.fail('FORBIDDEN', 'Only the person''s own coordinator or an admin can correct their address.');
  end if;
  delete from app_public.people p
  where p.provider_id = person.provider_id and p.email = email and p.status = 'unconfirmed';
  begin
    update app_public.people p set email = email where p.id = person.id returning * into person;
  exception when unique_violation then
    perform app_hidden.fail('CONFLICT', 'Someone else has this address.');
  end;
  if v_was_invited then
    perform app_private.issue_invitation(person);
  end if;
  return person;
end;
$$;
