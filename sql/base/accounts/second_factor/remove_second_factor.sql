create function app_private.announce_second_factor(person app_public.people, kind text) returns void
language sql volatile as $$
  select app_private.record_event(kind, person.provider_id, person.id);
  select app_private.send_mail(person.id, 'second_factor_changed', '/reset-password');
$$;

-- For a lost phone, which may still hold a session. False if there was nothing to remove.
create function app_private.remove_second_factor(person app_public.people) returns boolean
language plpgsql volatile as $$
begin
  delete from app_private.second_factors f where f.person_id = person.id and f.last_step is not null;
  if not found then
    return false;
  end if;
  perform app_private.announce_second_factor(person, 'second_factor_reset');
  perform app_private.forget_code_guesses(person.id);
  perform app_private.end_sessions(person.id);
  return true;
end;
$$;

create function app_public.reset_second_factor(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
begin
  perform app_private.refuse_api_token();
  if v_person.id = v_caller.id then
    perform app_hidden.fail('FORBIDDEN', 'Ask another admin, or whoever runs the server, to reset yours.');
  end if;
  perform app_private.remove_second_factor(v_person);
  return v_person;
end;
$$;

comment on function app_public.reset_second_factor is
$$@resultFieldName person
Removes a colleague's second factor, ends their sessions and API tokens, and mails them a notice. For admins.$$;
grant execute on function app_public.reset_second_factor to hosthome_api;

create function app_public.turn_off_second_factor(code text) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_second_factor_owner();
begin
  if (select o.requires_second_factor from app_public.providers o where o.id = v_caller.provider_id for key share) then
    perform app_hidden.fail('CONFLICT', 'Your provider requires a second factor. To change phones, ask an admin to reset it.');
  end if;
  if not app_private.use_code(v_caller, code) then
    return false;
  end if;
  delete from app_private.second_factors f where f.person_id = v_caller.id;
  perform app_private.announce_second_factor(v_caller, 'second_factor_turned_off');
  return true;
end;
$$;

comment on function app_public.turn_off_second_factor is
$$@checksSecret
@resultFieldName turnedOff
@param code A code from the authenticator app, or a recovery code.
Turns the caller's second factor off, unless the provider requires it. False when the code is wrong.$$;
grant execute on function app_public.turn_off_second_factor to hosthome_api;
