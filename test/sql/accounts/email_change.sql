select test.cast();
select app_private.set_password(test.id(h), 'a long password') from unnest('{gia, cora}'::text[]) h;
update test.people set token = (app_private.start_session(id)).token where handle in ('gia', 'cora');
-- Sends the mail of a topic as the worker would.
create function test.send(topic text) returns table (to_address text, to_name text, token text) language sql security definer as $$
  select m.to_address, m.to_name, substring(m.body from '#token=(\w+)')
  from app_public.deliveries d, app_private.begin_delivery(d.id, 'http://localhost') m where d.topic = send.topic;
$$;
create function test.ask(email text) returns void language sql as $$
  select test.clear_mail(), app_public.request_email_change(email, 'a long password');
  select set_config('test.token', token, true) from test.send('confirm_email');
$$;
create function test.confirm() returns text language sql
as $$ select (app_public.confirm_email_change(current_setting('test.token'))).email $$;
grant execute on all functions in schema test to hosthome_api;

select test.become('gia');
select is(app_public.request_email_change('new@example.org', 'wrong'), false, 'a change takes the password');
select is_empty($$select test.send('confirm_email')$$, 'and sends nothing without it');
select test.ask('gus@example.org');
select test.fails('select test.confirm()', 'CONFLICT', 'only its owner learns that an address is taken');
select test.ask(' New@Example.org');
select results_eq($$select to_address, to_name from test.send('confirm_email')$$, $$values ('new@example.org', '')$$,
  'the link goes to the new address, and names nobody');
select is((app_public.current_person()).email, 'gia@example.org', 'nothing changes until it is opened');
select test.become('nobody');
select test.fails('select test.confirm()', 'UNAUTHENTICATED', 'a stranger at a mistyped address cannot confirm');
select app_public.request_password_reset('gia@example.org'), set_config('test.reset', test.mailed_token('gia@example.org'), true);
select test.become('gus');
select test.fails('select test.confirm()', 'FORBIDDEN', 'nor can another account');
select test.become('gia');
select is(test.confirm(), 'new@example.org', 'the person can');
select is(test.confirm(), null, 'once');
select results_eq($$select to_address from test.send('email_changed')$$, $$values ('gia@example.org')$$, 'the old address is told');
select is((app_public.reset_password(current_setting('test.reset'), 'another password')).token, null, 'and its links end');

select app_public.set_reach('{}', null), test.ask('safe@example.org');
select is(test.confirm(), 'safe@example.org', 'someone can leave a mailbox that is not safe');
select is_empty($$select test.send('email_changed')$$, 'and it is not told');
select test.ask('a@example.org'), test.ask('b@example.org');
select test.fails($$select test.ask('c@example.org')$$, 'RATE_LIMITED', 'an account cannot mail strangers without end');

select test.become_owner();
update app_public.people set email = null where id = test.id('gia');
delete from app_private.attempts;
select test.become('gia'), test.ask('first@example.org');
select is(test.confirm(), 'first@example.org', 'a first address is added the same way');

select test.become_owner(), test.add_applicant('zelda', '[{"title": "Screening", "reviewers": ["Cora@example.org"]}]'), test.become('cora');
select test.fails($$select test.ask('cora2@example.org')$$, 'CONFLICT', 'a reviewer keeps the address that a workflow names');

-- Someone with no sign-in.
select set_config('test.id', (app_public.add_person('Rue Vale', 'guest')).id::text, true);
select app_public.update_person(current_setting('test.id')::uuid, email => 'rue@example.org'), test.become('ada');
select isnt_empty($$select from app_public.notifications where topic = 'email_set_by_staff'$$, 'the admins hear when staff set an address');
select app_public.invite('rue@example.org', 'Rue', 'guest'), test.become('nobody');
select isnt((app_public.accept_invitation(test.mailed_token('rue@example.org'), 'a long password')).token, null, 'they can then be invited');
select is((select count(*) from app_public.enrollments), 1::bigint, 'and keep their one application');
