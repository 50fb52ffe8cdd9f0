-- How someone who was added at the desk comes by a sign-in, and who must not get one in their place.
select test.cast();
select test.add_at_desk(h) from unnest('{rue, sky, una}'::text[]) h;
create function test.set_email(handle text, email text) returns void language sql as $$
  select test.become('cora'), app_public.update_person(test.id(handle), email => email), test.become_owner();
$$;
create function test.safe_email(handle text) returns text language sql security definer
as $$ select (app_private.reach(test.id(handle))).email $$;
create function test.sign_in_as(staff text, handle text, username text) returns void language sql as $$
  select test.become(staff);
  select set_config('test.token', (app_public.create_sign_in_link(test.id(handle), 'At my desk')).token, true);
  select test.become('nobody');
  select app_public.use_sign_in_link(current_setting('test.token'), username, 'the password of ' || handle);
  select test.become_owner();
$$;
grant execute on all functions in schema test to hosthome_api;

select test.set_email('rue', 'rue@example.org'), test.set_email('sky', 'sky@example.org');
select test.become('cora'), app_public.set_reach('{}', person_id => test.id(h)) from unnest('{rue, una}'::text[]) h;
select app_public.invite('sky@example.org', 'Sky', 'guest'), test.clear_mail(), test.become('nobody');
select app_public.request_password_reset('rue@example.org');
select is(test.mail('rue@example.org'), '{}', 'a mailbox that is not safe cannot choose someone''s first password');

select app_public.request_password_reset('sky@example.org');
select isnt((app_public.reset_password(test.mailed_token('sky@example.org'), 'a long password')).token, null, 'a safe one can');
select test.become_owner();
select is(test.count_events('sky', 'sign_in_set_up'), 1, 'and the history says that a sign-in was set up');
select is_empty($$select from app_private.open_invitation(test.id('sky'))$$, 'and no invitation stays open');

select test.set_email('rue', ''), test.set_email('rue', 'rue@example.org');
select is(test.safe_email('rue'), null, 'clearing an address and typing it again does not make it safe');
select test.set_email('una', 'una@example.org');
select is(test.safe_email('una'), null, 'nor does staff adding a first one, once email was called not safe');
select test.become('cora'), app_public.set_reach('{email}', person_id => test.id('una'), reason => 'She says that it is hers alone');
select is(test.safe_email('una'), 'una@example.org', 'that takes a reason');

select test.sign_in_as('cora', 'rue', 'rue.v');
select app_private.count_password_guess('rue.v') from generate_series(1, 10);
select test.sign_in_as('sam', 'sol', 'rue.v');
select test.fails($$select app_public.sign_in('rue.v', 'a guess')$$, 'RATE_LIMITED',
  'taking the same username at another provider buys no more guesses');
select app_private.count_password_guess('una') from generate_series(1, 10);
select test.sign_in_as('cora', 'una', 'una');
select isnt((app_public.sign_in('una', 'the password of una')).token, null, 'a link lifts the limit on a username that is one person''s');
