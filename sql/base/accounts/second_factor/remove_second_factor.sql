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
