-- Only the token's holder can tell whose topic this is, so listening in on the channel reveals nobody.
create function app_private.live_topic(token_hash bytea, feed text) returns text
language sql stable as $$
  select encode(sha256(token_hash || convert_to(feed, 'utf8')), 'hex');
$$;

-- Asks for signals about the feed 'tasks' or 'queue': the topic arrives on the channel hosthome_live.
-- Call it again after each signal, and when the time is up, to learn whether the sign-in still holds.
-- It leaves the idle clock alone: a page left open is not a person at work.
create function app_hidden.watch(feed text, out topic text, out seconds_left double precision)
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  if v_caller.id is null then
    perform app_hidden.fail('UNAUTHENTICATED', 'Sign in first.');
  elsif feed = 'queue' and not app_hidden.is_staff(v_caller.role) then
    perform app_hidden.fail('FORBIDDEN', 'Only staff can do this.');
  end if;
  update app_private.sessions s set is_watching = true
  where s.token_hash = app_private.caller_token_hash() and not s.is_watching;

  select app_private.live_topic(s.token_hash, feed),
    extract(epoch from least(s.expires_at, s.last_seen_at + s.idle_limit) - clock_timestamp())
  into topic, seconds_left
  from app_private.sessions s where s.token_hash = app_private.caller_token_hash();
end;
$$;

grant execute on function app_hidden.watch to hosthome_api;
