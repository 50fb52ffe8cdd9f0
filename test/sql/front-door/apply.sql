select test.cast();
select test.become('nobody');
select test.fails($$select app_public.sign_up_guest('north', 'wren@example.org', 'Wren')$$, 'NOT_FOUND', 'guests cannot sign up until an admin allows it');
select results_eq($$select name, guest_sign_up_open, open_forms::text from app_public.public_page('North')$$,
  $$values ('North', false, '{}')$$, 'a provider has a public page before it sets one up');
select is(app_public.public_page('nowhere'), null, 'an unknown slug has none');
select is(app_public.public_form('north', 'referral'), null, 'a closed form does not open');

select test.become('ada');
select app_public.update_provider(guest_sign_up_open => true, crisis_line => '988');
select test.become('nobody');
select app_public.sign_up_guest('north', 'wren@example.org', 'Wren');
select is(test.mail('wren@example.org'), '{guest_sign_up}', 'a guest is not thanked for offering to host');
select app_public.accept_invitation(test.mailed_token('wren@example.org'), 'a long password');
select results_eq($$select role::text, (app_public.current_task()).ref from app_public.current_person()$$,
  $$values ('guest', 'apply')$$, 'the link makes a guest who has a first task');
select is(test.mail('ada@example.org'), '{needs_coordinator}', 'the admins hear of them');

select test.become('nobody');
select app_public.sign_up_guest('north', 'kit@example.org', 'Kit');
select set_config('test.token', test.mailed_token('kit@example.org'), true);
select app_public.sign_up_host('north', 'kit@example.org', 'Planted');
select is((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null,
  'a guest''s link cannot be made to confirm a host');

select test.become('gus'), app_public.withdraw_enrollment(test.enrollment('gus'));
select test.become('nobody'), test.clear_mail(), app_public.sign_up_guest('north', 'gus@example.org', 'Gus');
select is(test.mail('gus@example.org') || test.mail('cora@example.org'), '{signed_up_again, withdrawn_person_returned}',
  'someone who withdrew and signs up again is told what happens, and so is their coordinator');

select test.become('ada');
select app_public.update_front_door('{"introduction": {"en": "Hello", "es": "Hola"}, "crisisLine": {"es": "Llama al 555"},
  "questions": [{"question": "Free?", "answer": {"en": "Yes", "es": "Sí"}}]}');
select test.fails($$select app_public.update_front_door('{"questions": [{"question": "Why?"}]}')$$, 'INVALID_DEFINITION', 'a question needs its answer');
select test.fails($$select app_public.update_front_door('{"crisisLine": {"es": "Llama"}}')$$, 'INVALID_INPUT', 'a crisis line needs a number');
select test.fails($$select app_public.update_front_door(referrals_open => true)$$, 'INVALID_INPUT', 'referrals need a form');
select test.become('nobody');
select results_eq($$select introduction, crisis_line, (questions[1]).answer from app_public.public_page('north', 'es')
  union all select introduction, crisis_line, (questions[1]).answer from app_public.public_page('north')$$,
  $$values ('Hola', 'Llama al 555', 'Sí'), ('Hello', '988', 'Yes')$$, 'the page is in the reader''s language');

select test.open_front_door();
select set_config('test.ticket', (app_public.public_form('north', 'screening')).ticket, true);
select results_eq($$select definition ->> 'title', definition ? 'screenOut', (evaluation).required_paths
  from app_public.public_form('north', 'screening', 'es')$$, $$values ('Preguntas', false, '{age}'::text[])$$,
  'a screening opens in the reader''s language, without what rules people out');
select results_eq($$select * from app_public.screen_guest(current_setting('test.ticket'), '{"age": "16"}', 'es')$$,
  $$values (true, '{Muy joven}'::text[])$$, 'someone who is ruled out is told why');
select is((app_public.screen_guest(current_setting('test.ticket'), '{"age": 18}')).is_ruled_out, false, 'others go on');
select test.fails($$select app_public.screen_guest(current_setting('test.ticket'), '{}')$$, 'INVALID_INPUT', 'no answer is not a pass');
select test.fails($$select app_public.submit_referral(test.ticket('screening'), '{"age": 16}')$$, 'INVALID_INPUT', 'a screening cannot be stored');

select test.become('ada');
select app_public.update_front_door(referrals_open => false);
select is((app_public.public_page('north')).open_forms, '{screening, own_request}', 'someone with no mailbox can still ask to be contacted');
select throws_like($$select app_public.update_front_door(referral_form => 'intake')$$, '%"sign" asks for a signature%', 'a form that needs an account is refused, with the reason');
select throws_like($$select app_public.update_front_door(referral_form => 'survey')$$, '%must ask for the name%', 'so is a referral form that names nobody');
select throws_like($$select app_public.update_front_door(screening_form => 'refer')$$, '%cannot have alerts%', 'and a screening whose alerts would go nowhere');
select throws_like($$select app_public.publish_form(jsonb_insert(test.referral_form(), '{sections, 0, fields, 0}',
  '{"ref": "id", "type": "file", "title": "ID"}'))$$, '%"id" asks for a file%', 'a new version must work in public too');
select test.fails($$select app_public.disable_form(test.form('refer'))$$, 'CONFLICT', 'a public form cannot be disabled');
select is((app_public.check_form(jsonb_set(test.screening_form(), '{screenOut, 0, if, field}', '"nope"')))[1].path,
  'screenOut[0].if.field', 'a condition that rules people out is checked like any other');
