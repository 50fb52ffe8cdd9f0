select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host', '{"rooms": 2}'), test.reach('gia', 'hana', 'accepted');
select test.offer('Hall', 3), test.book('gia', 'Hall', 'meet'), test.clear_mail(), test.become('cora');
select app_public.cancel_slot(test.slot('Hall'));
select is(test.mail('gia@example.org') || test.mail('hana@example.org'), '{meeting_cancelled, meeting_cancelled}',
  'withdrawing a joint meeting''s slot tells each side once');
select is(test.count_events('gia', 'meeting_cancelled') + test.count_events('hana', 'meeting_cancelled'), 2, 'and is recorded once for each');
