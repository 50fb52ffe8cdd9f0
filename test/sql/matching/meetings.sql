select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host', '{"rooms": 2}'), test.reach('gia', 'hana', 'accepted');
select test.offer('Hall', 3), test.book('gia', 'Hall', 'meet'), test.clear_mail(), test.become('cora');
select app_public.cancel_slot(test.slot('Hall'));
select is(test.mail('gia@example.org') || test.mail('hana@example.org'), '{meeting_cancelled, meeting_cancelled}',
  'withdrawing a joint meeting''s slot tells each side once');
select is(test.count_events('gia', 'meeting_cancelled') + test.count_events('hana', 'meeting_cancelled'), 2, 'and is recorded once for each');

select test.become('ada'), app_public.publish_workflow(jsonb_insert(test.matching_program() #> '{workflows, 1}', '{groups, 1, tasks, 1}',
  '{"ref": "briefing", "kind": "meeting", "title": "Briefing"}'));
select test.ready('hal', 'host', '{"rooms": 2}'), test.ready('gus', 'guest'), test.ready('guy', 'guest');
select test.reach('gus', 'hal', 'chosen'), test.reach('guy', 'hal', 'accepted'), test.offer('Office', 4, ref => 'briefing'), test.become_owner();
update app_public.tasks set updated_at = now() - interval '1 day' where id = test.main_task('hal', 'match');
select test.become('hal');
select results_eq($$select s.place from app_public.tasks t, app_public.tasks_free_slots(t) s where t.ref = 'briefing'$$, '{Office}'::text[],
  'a host with two open tasks sees the slots of the one that is not current');
