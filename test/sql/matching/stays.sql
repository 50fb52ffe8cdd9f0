select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest'), test.ready('hana', 'host', '{"rooms": 2}');
select test.reach('gia', 'hana', 'staying'), test.reach('gus', 'hana', 'chosen'), test.become('hana');

select is((app_public.current_task()).match_id, test.match('gus'), 'a host with two rooms has a second match, whose task is current');
select test.fails($$select app_public.update_home(test.home('hana'), 1)$$, 'CONFLICT', 'capacity cannot fall below what is taken');
select test.fails($$select app_public.cancel_match(test.match('gia'))$$, 'INVALID_TRANSITION', 'nobody backs out of a stay');
select app_public.cancel_match(test.match('gus'));
select results_eq('select purpose::text, status::text from app_public.enrollments order by created_at',
  $$values ('main', 'completed'), ('match', 'withdrawn')$$, 'its own enrollment ends with it, and the other is untouched');

select test.become('cora');
select test.fails($$select app_public.extend_stay(test.match('gia'), test.today())$$, 'INVALID_INPUT', 'an extension is later');
select is((app_public.extend_stay(test.match('gia'), test.today() + 120)).planned_end_on, test.today() + 120, 'staff extend a stay');

select test.become_owner(), test.clear_mail();
select app_private.start_due_check_ins(now() + interval '5 days');
select is(test.mail('gia@example.org'), '{}', 'no check-in comes early');
select app_private.start_due_check_ins(now() + interval '8 days'), app_private.start_due_check_ins(now() + interval '8 days');
select is(test.mail('gia@example.org') || test.mail('hana@example.org'), '{your_turn, your_turn}', 'each side is asked, once');
select test.submit('gia', '$check-in', '{"remark": "The host snores"}'), test.become('hana');
select is_empty($$select from app_public.form_responses where answers ? 'remark'$$, 'a check-in is private from the other side');
select test.become_owner();
select app_private.start_due_check_ins(now() + interval '16 days');
select is(test.mail('cora@example.org'), '{check_in_received, check_in_missed}', 'staff hear of one that came and of one that did not');

select test.clear_mail(), test.become('gia');
select app_public.raise_concern(test.match('gia'), 'I feel unsafe'), app_public.raise_concern(test.match('gia'), 'I feel unsafe');
select is(test.mail('cora@example.org') || test.mail('ada@example.org') || test.mail('hana@example.org'), '{concern_raised, concern_raised}',
  'a concern alerts the coordinator and admins, once, and not the other side');
select test.become('cora');
select isnt((app_public.resolve_concern((select id from app_public.concerns), 'Talked it through')).resolved_at, null, 'staff resolve it');

select test.fails($$select app_public.end_stay(test.match('gia'), 'completed', 'own_housing', test.today() + 1)$$, 'INVALID_INPUT', 'a stay does not end in the future');
select test.fails($$select app_public.restart_matching(test.id('gia'))$$, 'INVALID_TRANSITION', 'a guest is not matched again during a stay');
select app_public.end_stay(test.match('gia'), 'completed', 'family_or_friends'), app_public.end_stay(test.match('gia'), 'completed', 'family_or_friends');
select test.become('hana');
select results_eq('select ref, waiting_on::text from app_public.current_task()', $$values ('match', 'other_party')$$,
  'afterwards the host is back at matching, with no check-in left open');
select is((select taken from app_public.homes), 0, 'and has room');
select test.become('gia');
select is((app_public.current_task()).id, null, 'the guest is not asked to choose again');
select app_public.restart_matching(test.id('gia'));
select is(test.candidates('gia'), '{hana}', 'but can, without repeating onboarding');

select test.reach('gia', 'hana', 'staying');
select app_public.end_stay(test.match('gia'), 'safety', 'shelter');
select is((select paused from app_public.homes), true, 'an end for safety pauses the home');
select test.become('hana');
select test.fails($$select app_public.update_home(test.home('hana'), paused => false)$$, 'FORBIDDEN', 'and the host cannot undo that');
select is((select app_public.homes_can_resume(h) from app_public.homes h), false, 'nor is that offered');
select test.become('cora');
select results_eq('select kind::text, person_id from app_public.overdue_items()', $$values ('needs_a_place', test.id('gia'))$$,
  'the guest, who has lost their home, is on Today');
select app_public.restart_matching(test.id('gia'));
select results_eq('select kind::text, person_id from app_public.overdue_items()', $$values ('needs_a_place', test.id('gia'))$$,
  'and stays there back at matching, which gives them no bed');
select test.become('ada'), app_public.lift_safety_pause(test.home('hana'), 'Looked into');
select test.become('hana'), app_public.update_home(test.home('hana'), paused => true);
select is((select app_public.homes_can_resume(h) from app_public.homes h), true, 'their own pause they are offered to end');
select is((app_public.update_home(test.home('hana'), paused => false)).paused, false, 'once an admin has, pausing is the host''s own choice again');
