select test.cast();

select test.become('gia');
select is((app_public.current_person()).id, test.id('gia'), 'the token says who is calling');
select set_config('hosthome.token', test.id('gia')::text, true);
select is((app_public.current_person()).id, null, 'a person''s id is not a token');
select test.become_owner();
select is_empty($$select from app_private.sessions s where strpos(s::text, test.token('gia')) > 0$$, 'tokens are stored hashed');

update app_private.sessions set last_seen_at = now() - interval '119 minutes' where person_id = test.id('gia');
select test.become('gia');
select ok(app_public.keep_alive(), 'a session is alive just short of two idle hours');
select test.become_owner();
select is((select last_seen_at from app_private.sessions where person_id = test.id('gia')), now(), 'use restarts the idle clock');

update app_private.sessions set last_seen_at = now() - interval '2 hours' where person_id = test.id('gia');
update app_private.sessions set expires_at = now() where person_id = test.id('gus');
select test.become('gia');
select ok(not app_public.keep_alive(), 'an idle session cannot be revived');
select test.fails($$select app_public.save_form_response(test.task('gia'), '{}')$$, 'UNAUTHENTICATED', 'an idle session has ended');
select test.become('gus');
select is((app_public.current_person()).id, null, 'an active session ends at its absolute limit');

select test.become_owner();
insert into test.people select 'hana ' || n, test.id('hana'), (app_private.start_session(test.id('hana'))).token from generate_series(2, 3) n;
select test.become('hana');
select app_public.sign_out();
select is((app_public.current_person()).id, null, 'signing out ends the session');
select test.become('hana 2');
select is((app_public.current_person()).id, test.id('hana'), 'and no other');
select app_public.sign_out_everywhere();
select test.become('hana 3');
select is((app_public.current_person()).id, null, 'signing out everywhere ends the others');
