select test.cast();
select test.become('nobody');

select test.fails($$select app_public.sign_up_host('nowhere', 'hal@example.org', 'Hal')$$, 'NOT_FOUND', 'the provider must exist');
select app_public.sign_up_host('north', 'Hal@example.org', 'Hal');
select test.become('ada');
select is_empty($$select from app_public.people where email = 'hal@example.org'$$, 'staff do not see an unconfirmed sign-up');
select test.become('nobody');
select isnt((app_public.accept_invitation(test.mailed_token('hal@example.org'), 'a long password')).token, null,
  'the mailed link confirms the sign-up');
select results_eq($$select role::text, coordinator_id from app_public.current_person()$$, $$values ('host', null::uuid)$$,
  'they are a host with no coordinator');
select is(test.mail('ada@example.org'), '{needs_coordinator}', 'the admins hear of an unclaimed host');

select test.become('nobody');
select lives_ok($$select app_public.sign_up_host('north', 'gia@example.org', 'Someone Else')$$, 'a known address gets the same reply');
select is(test.mail('gia@example.org'), '{already_signed_up}', 'only the address''s owner is told');
select is(test.mailed_token('gia@example.org'), null, 'that mail opens nothing');
select app_public.sign_up_host('north', 'gia@example.org', 'Someone Else') from generate_series(1, 20);
select is(cardinality(test.mail('gia@example.org')), 5, 'a stranger cannot flood an address');
select test.become('gia');
select results_eq($$select name, role::text from app_public.current_person()$$, $$values ('Gia', 'guest')$$,
  'a sign-up never changes an existing person');

select test.become('nobody');
select app_public.sign_up_host('north', 'kim@example.org', 'Planted');
select set_config('test.token', test.mailed_token('kim@example.org'), true);
select test.become('ada');
select is((app_public.invite('kim@example.org', 'Kim', 'coordinator')).name, 'Kim', 'an unconfirmed sign-up gives way to an invitation');
select is((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null, 'and its link ends');

select app_public.update_provider(host_sign_up_open => false);
select test.fails($$select app_public.sign_up_host('north', 'lee@example.org', 'Lee')$$, 'NOT_FOUND', 'a provider can close sign-ups');

select is(app_public.host_sign_up_name('north'), null, 'and its name is then not public');
select isnt(app_public.host_sign_up_name(' South'), null, 'anyone reads the name of a provider that takes sign-ups');
select app_public.sign_up_host('south', 'lee@example.org', 'Lee');
select test.become_owner();
update app_private.account_links set expires_at = now() - interval '1 second';
select app_private.clean_up();
select is_empty($$select from app_public.people where email = 'lee@example.org'$$, 'a sign-up that is never confirmed is removed');
