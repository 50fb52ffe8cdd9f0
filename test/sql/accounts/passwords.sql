select test.cast();
select app_private.set_password(test.id('gia'), repeat('x', 100) || 'a'), app_private.set_password(test.id('gus'), repeat('x', 100) || 'a');
select is((select count(distinct hash)::int from app_private.passwords where hash like '$2a$11$%'), 2, 'passwords are salted bcrypt');

select test.become('nobody');
select is((app_public.sign_in('gia@example.org', repeat('x', 100) || 'b')).token, null, 'every character of a long password counts');
select is((app_public.sign_in('gia@example.org', null)).token, null, 'no password is a wrong password');
select is((app_public.sign_in('nobody@example.org', 'a long password')).token, null, 'an unknown address gets the same reply');
select set_config('hosthome.token', (app_public.sign_in('gia@example.org', repeat('x', 100) || 'a')).token, true);
select is((app_public.current_person()).id, test.id('gia'), 'the right password signs in');

select is((app_public.change_password('not my password', 'a new password')).token, null, 'changing a password takes the current one');
select set_config('test.token', (app_public.change_password(repeat('x', 100) || 'a', U&'caf\00e9 con leche')).token, true);
select is((app_public.current_person()).id, null, 'changing a password ends the old sessions');
select set_config('hosthome.token', current_setting('test.token'), true);
select is((app_public.current_person()).id, test.id('gia'), 'and starts a new one');
select is(test.mail('gia@example.org'), '{password_changed}', 'and tells the person');
select isnt((app_public.sign_in('gia@example.org', U&'cafe\0301 con leche')).token, null, 'an accent matches however it was typed');

select test.become('nobody');
select count(app_public.sign_in(email, 'a wrong guess')) from unnest('{gus@example.org, none@example.org}'::text[]) email, generate_series(1, 10);
select test.fails($$select app_public.sign_in('GUS@example.org', repeat('x', 100) || 'a')$$, 'RATE_LIMITED',
  'after ten wrong guesses even the right password must wait');
select test.fails($$select app_public.sign_in('none@example.org', 'a guess')$$, 'RATE_LIMITED', 'an unknown address is throttled alike');

select lives_ok($$select app_public.request_password_reset('none@example.org')$$, 'a reset for an unknown address gets the same reply');
select app_public.request_password_reset(' Gus@example.org');
select set_config('test.token', test.mailed_token('gus@example.org'), true);
select test.become('hana');
select isnt((app_public.reset_password(current_setting('test.token'), 'a reset password')).token, null, 'the mailed link resets the password');
select test.become('cora');
select results_eq($$select actor_id from app_public.events where kind = 'password_reset'$$, 'values (null::uuid)',
  'whoever else was signed in on that device is not recorded as having done it');
select test.become('nobody');
select is((app_public.reset_password(current_setting('test.token'), 'another password')).token, null, 'a reset link works once');
select isnt((app_public.sign_in('gus@example.org', 'a reset password')).token, null, 'a reset lifts the throttle');

select test.become_owner();
update app_private.attempts set window_ends_at = now();
select lives_ok($$select app_public.sign_in('none@example.org', 'a guess')$$, 'the throttle ends with its window');

select set_config('test.twin', (app_private.add_person(test.provider('south'), 'gus@example.org', 'Gus', 'host', status => 'active')).id::text, true);
select app_private.set_password(current_setting('test.twin')::uuid, 'a southern password');
select set_config('hosthome.token', (app_public.sign_in('gus@example.org', 'a southern password')).token, true);
select is((app_hidden.caller()).provider_id, test.provider('south'), 'the password tells two providers'' accounts apart');
select app_private.set_password(current_setting('test.twin')::uuid, 'a reset password');
select test.fails($$select app_public.sign_in('gus@example.org', 'a reset password')$$, 'INVALID_INPUT', 'when it fits both, the provider is needed');
select set_config('hosthome.token', (app_public.sign_in('gus@example.org', 'a reset password', 'north')).token, true);
select is(app_hidden.caller_id(), test.id('gus'), 'and then decides');
