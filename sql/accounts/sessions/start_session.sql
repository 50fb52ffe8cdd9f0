create function app_private.start_session(person_id uuid) returns app_public.session
language plpgsql volatile as $$
declare
  v_session app_public.session;
begin
  v_session.token := app_private.new_secret();
  insert into app_private.sessions (token_hash, provider_id, person_id)
  select app_private.hash_secret(v_session.token), p.provider_id, p.id
  from app_public.people p where p.id = start_session.person_id
  returning expires_at into strict v_session.expires_at;
  return v_session;
end;
$$;

create function app_private.end_sessions(person_id uuid) returns void
language sql volatile as $$
  delete from app_private.sessions s where s.person_id = end_sessions.person_id;
$$;
