-- Writes at most once a minute, and never waits for another request of the same session.
create function app_private.touch_session() returns void
language plpgsql volatile as $$
declare
  v_token_hash bytea;
begin
  select s.token_hash into v_token_hash from app_private.sessions s
  where s.token_hash = app_private.caller_token_hash() and s.last_seen_at < now() - interval '1 minute'
  for update skip locked;
  if found then
    update app_private.sessions set last_seen_at = now() where token_hash = v_token_hash;
  end if;
end;
$$;
