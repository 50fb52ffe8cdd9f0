select is(app_private.totp('12345678901234567890', app_private.totp_step(to_timestamp(t)), 8), code, 'RFC 6238 at second ' || t)
from (values (59, '94287082'), (1111111109, '07081804'), (1111111111, '14050471'), (1234567890, '89005924'),
  (2000000000, '69279037'), (20000000000, '65353130')) v (t, code);
select is(app_private.totp('12345678901234567890', 1), '287082', 'a code has six digits');
select is(app_private.base32('12345678901234567890'), 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', 'a key is written in base 32');
select is(app_private.percent_encode('Año & 1?'), 'A%C3%B1o%20%26%201%3F', 'a name stays text in the key''s address');

select test.cast();
insert into app_private.passwords
select test.id(h), test.provider(), hash from unnest('{cora,carl,gia}'::text[]) h, app_private.hash_password('a long password') hash;
create table test.codes (code text, n bigint);
grant all on test.codes to hosthome_api;
create function test.sign_in(handle text) returns text language sql
as $$ select test.use_session(app_public.sign_in(handle || '@example.org', 'a long password')) $$;
create function test.verify(code text) returns text language sql as $$ select test.use_session(app_public.verify_second_factor(code)) $$;
grant execute on function test.sign_in, test.verify to hosthome_api;

select test.become('cora');
select test.keep_token('old', app_public.create_api_token('Old', 'full'));
select is((app_public.begin_second_factor('a wrong password')).secret, null, 'setting up needs the password');
select matches((app_public.begin_second_factor('a long password')).uri, '^otpauth://totp/[^:]+:cora@example.org\?secret=[A-Z2-7]{32}&issuer=', 'and gives a key');
select is(test.sign_in('cora'), 'complete', 'a key that was never confirmed locks nobody out');
select is(app_public.confirm_second_factor('x'), null, 'a wrong code turns nothing on');
insert into test.codes select * from unnest(app_public.confirm_second_factor(test.code('cora', -1))) with ordinality;
select is(app_public.second_factor(), (true, false, null, 10)::app_public.second_factor_status, 'the right one does, with ten recovery codes');
select test.fails($$select app_public.begin_second_factor('a long password')$$, 'CONFLICT', 'a key in use is not replaced');
select is(test.mail('cora@example.org'), '{second_factor_changed}', 'the person is told');
select test.become('old');
select is(app_hidden.caller_id(), null, 'a token made without the second factor ends');

select is(test.sign_in('cora'), 'code', 'the password alone now awaits a code');
select is_empty('select from app_public.people', 'and reads nothing');
select test.fails($$select app_hidden.export_report('nights', 'csv')$$, 'UNAUTHENTICATED', 'nor downloads a report');
select test.fails($$select app_public.create_api_token('Way round', 'full')$$, 'UNAUTHENTICATED', 'nor makes an API token');
select test.fails($$select app_public.begin_second_factor('a long password')$$, 'UNAUTHENTICATED', 'nor a new key');
select is(test.verify(test.code('cora', -1)), 'refused', 'a code works once');
select is(test.verify(test.code('cora', 2)), 'refused', 'and only near its time');
select is(test.verify(null), 'refused', 'no code is a wrong code');
select is(test.verify(test.code('cora')), 'complete', 'the present code finishes the sign-in');
select is(app_hidden.caller_id(), test.id('cora'), 'as that person');
select is(test.use_session(app_public.change_password('a long password', 'a long password')), 'complete', 'a change of password does not ask again');
select test.keep_token('new', app_public.create_api_token('New', 'full'));
select test.become('new');
select test.fails($$select app_public.turn_off_second_factor(test.code('cora', 1))$$, 'FORBIDDEN', 'an API token cannot turn it off');

select test.become('nobody');
select app_public.request_password_reset('cora@example.org');
select is(test.use_session(app_public.reset_password(test.mailed_token('cora@example.org'), 'a long password')), 'code', 'a password reset still awaits a code');
select is(test.verify((select upper(code) from test.codes where n = 1)), 'complete', 'a recovery code stands in for the app');
select is((app_public.second_factor()).recovery_codes_left, 9, 'and is spent');
select is(cardinality(app_public.renew_recovery_codes((select code from test.codes where n = 2))), 10, 'recovery codes can be renewed');
select test.sign_in('cora');
select is(test.verify((select code from test.codes where n = 3)), 'refused', 'which ends the old ones');
select test.verify('guess ' || n) from generate_series(1, 4) n;
select test.sign_in('cora');
select test.fails($$select test.verify(test.code('cora', 1))$$, 'RATE_LIMITED', 'five wrong codes stop even the right one, across sign-ins');
select test.become_owner();
update app_private.attempts set count = 20, window_ends_at = case when window_ends_at > now() + '1 hour' then window_ends_at else now() end;
select app_private.forget_password_guesses('cora@example.org');
select test.sign_in('cora');
select test.fails($$select test.verify(test.code('cora', 1))$$, 'RATE_LIMITED', 'and so do twenty in a day');
update app_private.sessions set expires_at = expires_at - interval '11 minutes' where awaiting = 'code';
select test.fails($$select test.verify('123456')$$, 'UNAUTHENTICATED', 'a sign-in waits ten minutes for its code');

select test.become('carl');
select test.keep_token('carls', app_public.create_api_token('Script', 'full'));
select test.become('ada');
select test.fails('select app_public.require_second_factor(true)', 'CONFLICT', 'an admin requires only what they have themselves');
select test.give_second_factor('ada');
select app_public.require_second_factor(true);
select test.fails($$select app_public.turn_off_second_factor(test.code('ada'))$$, 'CONFLICT', 'a required factor stays on');
select test.fails($$select app_public.reset_second_factor(test.id('ada'))$$, 'FORBIDDEN', 'and nobody resets their own');
select app_public.reset_second_factor(test.id('cora'));
select is(test.sign_in('cora'), 'setup', 'after a reset the password leads to a new setup');
select is(test.sign_in('gia'), 'complete', 'guests are not held');
select test.become('sam');
select is(app_hidden.caller_id(), test.id('sam'), 'nor is another provider');
select test.become('carls');
select is(app_hidden.caller_id(), null, 'the API token of staff without one stops');
select test.fails($$select app_public.begin_second_factor('a long password')$$, 'FORBIDDEN', 'and cannot set one up');
select test.become('carl');
select test.fails($$select app_public.add_note(test.id('gia'), 'A note')$$, 'UNAUTHENTICATED', 'their open session can do nothing');
select app_public.begin_second_factor('a long password');
select app_public.confirm_second_factor(test.code('carl'));
select lives_ok($$select app_public.add_note(test.id('gia'), 'A note')$$, 'until they set one up');

select test.become('ada');
select app_public.require_second_factor(false);
select is(app_public.turn_off_second_factor('wrong'), false, 'turning it off needs a code');
select is(app_public.turn_off_second_factor(test.code('ada')), true, 'and works once it is not required');
select is(test.sign_in('cora'), 'complete', 'nobody is held then');
