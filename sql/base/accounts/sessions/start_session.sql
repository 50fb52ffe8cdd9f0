create function app_private.start_session(person_id uuid, awaits_code boolean default false) returns app_public.session
language plpgsql volatile as $$
declare
  v_session app_public.session;
begin
  v_session.token := app_private.new_secret();
  insert into app_private.sessions (token_hash, provider_id, person_id)
  select app_private.hash_secret(v_session.token), p.provider_id, p.id
  from app_public.people p where p.id = start_session.person_id
  returning expires_at, awaiting into strict v_session.expires_at, v_session.awaiting;
  if awaits_code then
    update app_private.sessions set awaiting = 'code', expires_at = now() + interval '10 minutes'
    where token_hash = app_private.hash_secret(v_session.token)
    returning expires_at, awaiting into v_session.expires_at, v_session.awaiting;
  end if;
  return v_session;
end;
$$;

-- For someone who has shown only a password, or a link from a mail.
create function app_private.begin_sign_in(person_id uuid) returns app_public.session
language plpgsql volatile as $$
begin
  -- Waits for a setup that is being confirmed, which ends the sessions that it can see.
  perform from app_private.second_factors f where f.person_id = begin_sign_in.person_id for share;
  return app_private.start_session(person_id, awaits_code => app_private.has_second_factor(person_id));
end;
$$;

create function app_private.end_sessions(person_id uuid) returns void
language sql volatile as $$
  delete from app_private.sessions s where s.person_id = end_sessions.person_id;
$$;
