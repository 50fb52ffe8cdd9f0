-- What the person's authenticator app shows, so many steps of 30 seconds from now.
create function test.code(handle text, steps integer default 0) returns text language sql stable security definer as $$
  select app_private.totp(f.secret, app_private.totp_step(now()) + steps) from app_private.second_factors f where f.person_id = test.id(handle);
$$;

create function test.give_second_factor(handle text) returns void language sql security definer as $$
  insert into app_private.second_factors (person_id, provider_id, secret, last_step)
  select p.id, p.provider_id, public.gen_random_bytes(20), 1 from app_public.people p where p.id = test.id(handle)
  on conflict do nothing;
$$;

-- Goes on with a session's token, and says what it awaits.
create function test.use_session(session app_public.session) returns text language sql as $$
  select set_config('hosthome.token', coalesce(session.token, current_setting('hosthome.token')), true);
  select case when session.token is null then 'refused' else coalesce(session.awaiting::text, 'complete') end;
$$;
