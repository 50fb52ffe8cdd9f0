select test.cast();
select test.become('cora');

select app_public.invite('family@example.org', 'Inés Vale', 'guest');
select throws_like($$select app_public.invite('family@example.org', 'Tobias Vale', 'guest')$$, '%cannot share one%without one%',
  'a second person at one mailbox is refused, with the way out');
select lives_ok($$select app_public.invite('Family@example.org', 'ines', 'guest')$$, 'inviting the first again is harmless');
select is(test.mail('family@example.org'), '{invitation}', 'and sends nothing');

select test.become('nobody'), app_public.request_password_reset('family@example.org');
select is(test.mail('family@example.org'), '{invitation, invitation}', 'a reset before joining sends the invitation again');
select test.become_owner();
update app_public.invitations set expires_at = now();
delete from app_private.account_links;
select test.become('nobody'), app_public.request_password_reset('family@example.org');
select isnt((app_public.accept_invitation(test.mailed_token('family@example.org'), 'a long password')).token, null, 'also if it had expired');
select test.become('cora'), app_public.revoke_invitation((app_public.invite('bo@example.org', 'Bo', 'guest')).id);
select test.become('ada'), app_public.invite('di@example.org', 'Di', 'admin'), test.become_owner(), test.clear_mail();
update app_public.invitations set expires_at = now();
select app_public.request_password_reset('bo@example.org'), app_public.request_password_reset('di@example.org');
select is(test.mail('bo@example.org') || test.mail('di@example.org'), '{}', 'but not if it was revoked, or was to join the staff');

select test.become('cora'), app_public.decline_enrollment(test.enrollment('gia')), app_public.withdraw_enrollment(test.enrollment('hana'));
select throws_like($$select app_public.invite('gia@example.org', 'Gia', 'guest')$$, '%was declined%enroll them again%',
  'inviting a declined guest says what to do');
select throws_like($$select app_public.invite('hana@example.org', 'Hana', 'host')$$, '%withdrew%enroll them%', 'as for one who withdrew');

select test.clear_mail(), test.become('nobody');
select app_public.sign_up_host('north', 'hana@example.org', 'Hana') from generate_series(1, 2);
select is(test.mail('hana@example.org'), '{signed_up_again, signed_up_again}', 'a host who withdrew and signs up again hears what comes next');
select is(test.mail('cora@example.org') || test.mail('ada@example.org'), '{withdrawn_person_returned}', 'and their coordinator is told, once');
select test.add_person('hal', 'host', 'cora'), test.become('cora');
select app_public.decline_enrollment(test.enrollment('hal')), test.clear_mail(), test.become('nobody');
select app_public.sign_up_host('north', 'hal@example.org', 'Hal'), test.become('cora');
select is(test.mail('cora@example.org') || test.mail('ada@example.org'), '{declined_person_returned, declined_person_returned}',
  'of a declined host, the admins are told too');
select results_eq($$select status::text from app_public.enrollments where person_id in (test.id('hal'), test.id('hana')) order by 1$$,
  '{declined, withdrawn}'::text[], 'and nothing starts by itself');

select app_public.invite(email, name, 'guest') from (values
  ('a@example.org', 'Ka''imi Akana'), ('b@example.org', 'Ana De La Cruz'), ('c@example.org', 'Min-Jun Park'),
  ('d@example.org', 'Leʻaʻi Fonoti')) v (email, name);
select app_public.update_person(test.id('gus'), name => 'Bartholomew Quill', preferred_name => 'Wren'), test.list_cases();
select is(array(select name from app_public.search_cases(search)), array[found], format('searching "%s" finds %s', search, found))
from (values
  ('Kaimi', 'Ka''imi Akana'), ('Delacruz', 'Ana De La Cruz'), ('Minjun', 'Min-Jun Park'), ('Leai', 'Leʻaʻi Fonoti'),
  ('Wren', 'Wren (Bartholomew Quill)'), ('Bartholomew', 'Wren (Bartholomew Quill)')) v (search, found);
select lives_ok($$select app_public.invite('gus@example.org', 'Wren Quill', 'guest')$$, 'a preferred name is the same person');
select test.become_owner();
select matches((app_private.render_message(test.id('gus'), 'invitation', '{}')).body, '^Hello Wren,', 'and greets them');
