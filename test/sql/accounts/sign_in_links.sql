select test.cast();
create function test.link(staff text, handle text, reason text default null) returns void language sql as $$
  select test.become(staff);
  select set_config('test.token', (app_public.create_sign_in_link(test.id(handle), reason)).token, true);
  select test.become('nobody');
$$;
create function test.use(username text, password text default 'a long password') returns text language sql
as $$ select (app_public.use_sign_in_link(current_setting('test.token'), username, password)).token $$;
create function test.who(typed text, password text) returns text language plpgsql as $$
begin
  perform set_config('hosthome.token', coalesce((app_public.sign_in(typed, password)).token, ''), true);
  return (app_public.current_person()).name;
end;
$$;
create function test.told(handle text) returns text[] language sql security definer as $$
  select array(select topic from app_public.notifications where person_id = test.id(handle) order by topic);
$$;
grant execute on all functions in schema test to hosthome_api;
select test.become('cora'), set_config('test.id', (app_public.add_person('Rue', 'guest')).id::text, true), test.become_owner();
insert into test.people values ('rue', current_setting('test.id')::uuid);
select test.clear_mail();

select test.fails($$select test.link('carl', 'rue')$$, 'FORBIDDEN', 'a colleague''s guest gets no link from me');
select test.fails($$select test.link('ada', 'cora')$$, 'FORBIDDEN', 'there is no link for a staff account');
select test.become('cora'), set_config('hosthome.token', (app_public.create_api_token('Script', 'full')).token, true);
select test.fails($$select app_public.create_sign_in_link(test.id('rue'))$$, 'FORBIDDEN', 'an API token makes no link');

select test.link('cora', 'rue'), set_config('test.old', current_setting('test.token'), true), test.link('cora', 'rue');
select is((app_public.use_sign_in_link(current_setting('test.old'), 'rue', 'a long password')).token, null, 'a new link ends the last');
select is((app_public.reset_password(current_setting('test.token'), 'a long password')).token, null, 'it is no reset link');
select test.become('cora');
select test.fails($$select test.use('rue')$$, 'FORBIDDEN', 'it does not work where staff are signed in');
select test.become('nobody');
select test.fails($$select test.use('r@example.org')$$, 'INVALID_INPUT', 'a username cannot look like an address');
select test.fails($$select test.use('2135550123')$$, 'INVALID_INPUT', 'or like a number');
select set_config('test.session', test.use(' Rue.V '), true);
select is(test.use('rue.v'), null, 'a link works once');
select is(test.who('RUE.v', 'a long password'), 'Rue', 'the username signs in, in any case');
select is(test.told('ada'), '{sign_in_link_used}', 'the admins are told of a first sign-in');
select is(test.count_events('rue', 'person_joined'), 1, 'and the person does not join twice');
select is(app_public.download_person_data() #>> '{person, username}', 'rue.v', 'the username is in their download');

-- Recovery.
select test.become_owner();
select app_private.set_password(test.id('gia'), 'the old password'), test.clear_mail();
select set_config('test.session', (app_private.start_session(test.id('gia'))).token, true);
select test.fails($$select test.link('cora', 'gia', ' ')$$, 'INVALID_INPUT', 'recovery takes a reason');
select test.link('cora', 'gia', 'At my desk');
select is(test.mail('gia@example.org'), '{recovery_link_created}', 'the person is told as the link is made');
select test.fails($$select test.use('rue.v')$$, 'CONFLICT', 'a username is one person''s');
select is(test.who('gia@example.org', 'the old password'), 'Gia', 'and a refused try changes nothing');
select isnt(test.use('gia'), null, 'the link still works');
select set_config('hosthome.token', current_setting('test.session'), true);
select is((app_public.current_person()).id, null, 'recovery ends other sessions');
select is(test.who('gia@example.org', 'the old password'), null, 'and the old password');
select is(test.told('gia') || test.mail('ada@example.org'), '{access_recovered, recovery_link_created, recovery_link_used}',
  'the person and the admins are told');
select test.become('carl');
select results_eq($$select kind, actor_id, reason from app_public.events
    where person_id = test.id('gia') and kind in ('sign_in_link_created', 'access_recovered') order by created_at$$,
  $$values ('sign_in_link_created', test.id('cora'), 'At my desk'), ('access_recovered', null, null)$$, 'all staff see who made it, and why');

select test.link('cora', 'gus'), test.become('ada'), app_public.assign_coordinator(array[test.id('gus')], test.id('carl')), test.become('nobody');
select is(test.use('gus'), null, 'a link ends when its maker loses the case');
select test.link('ada', 'gus'), test.become('ada'), app_public.deactivate_person(test.id('gus')), test.become('nobody');
select is(test.use('gus'), null, 'or the person is deactivated');
select test.link('cora', 'hana'), test.become_owner();
select is((select max(expires_at) from app_private.account_links), now() + interval '30 minutes', 'a link lasts 30 minutes');
update app_private.account_links set expires_at = now();
select is(test.use('hana'), null, 'and no longer');
select test.add_applicant('zelda', '[{"title": "Screening", "blind": true}]');
select test.fails($$select test.link('carl', 'zelda')$$, 'NOT_FOUND', 'a blind reviewer makes no link');

-- By phone.
select test.become_owner();
select app_private.set_password(test.id('gia'), 'the password of gia');
update app_public.people set phone = '+12135550123' where id in (test.id('gia'), test.id('rue'));
select is(test.who('213 555 0123', 'a long password'), null, 'a number that is not verified does not sign in');
insert into app_private.verified_phones (person_id, provider_id, phone)
select id, provider_id, phone from app_public.people where phone is not null;
select is(array[test.who('(213) 555-0123', 'a long password'), test.who('+12135550123', 'the password of gia')], '{Rue, Gia}',
  'two who share a verified number each get their own account');
select app_private.set_password(test.id('gia'), 'a long password');
select is(test.who('2135550123', 'a long password'), null, 'and neither does if they share a password too');
select app_private.set_password(test.id('gia'), 'the password of gia');
select app_private.count_password_guess((app_private.named_accounts('213.555.0123')).key) from generate_series(1, 7);
select is(test.who('2135550123', 'a long password'), 'Rue', 'one of them signs in after nine wrong guesses');
select test.who('213-555-0123', 'wrong');
select test.fails($$select test.who('+1 213 555 0123', 'wrong')$$, 'RATE_LIMITED', 'which stay counted, however the number is written');
update app_public.people set phone = '+12135550123' where id in (test.id('gus'), test.id('hana'), test.id('zelda'));
insert into app_private.verified_phones (person_id, provider_id, phone)
select id, provider_id, phone from app_public.people where phone is not null on conflict do nothing;
delete from app_private.attempts;
select is(test.who('2135550123', 'a long password'), null, 'a number that four have verified names nobody');
select app_private.count_password_guess('nobody.here') from generate_series(1, 10);
select test.fails($$select test.who('Nobody.Here', 'wrong')$$, 'RATE_LIMITED', 'a username that nobody has is limited alike');
