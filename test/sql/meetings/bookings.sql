select test.cast(), test.skip_to('gia', 'interview'), test.skip_to('gus', 'interview'), test.clear_mail();

create function pg_temp.turn(handle text) returns text language sql as $$ select split_part(test.statuses(handle), ' ', 2) $$;
grant execute on function pg_temp.turn to hosthome_api;

select is(pg_temp.turn('gia'), 'start/staff', 'a meeting with nothing to book waits on staff');
select test.offer('Class', 9, 5, 'training');
select is(pg_temp.turn('gia'), 'start/staff', 'a slot for another task changes nothing');
select test.fails($$select test.book('gia', 'Class')$$, 'NOT_FOUND', 'a slot for another task cannot be booked');
select test.fails($$select test.book('gia', 'Class', 'training')$$, 'TASK_LOCKED', 'a locked task cannot be booked');

select test.offer('A', 2);
select is(pg_temp.turn('gia'), 'start/participant', 'a slot makes it the person''s turn');
select test.become('gia');
select results_eq($$select place, app_public.slots_link(s) from app_public.slots s$$, $$values ('A', null)$$,
  'a person sees what they can book, but not its link');
select test.book('gia', 'A'), test.book('gia', 'A');
select is(test.mail('gia@example.org'), '{slots_offered, meeting_booked}', 'they hear of the slot and of their booking, once each');
select is((select app_public.slots_link(s) from app_public.slots s), 'https://call.example.org/2', 'booking shows the link');
select is(pg_temp.turn('gia'), 'in_progress/staff', 'a booked meeting waits on staff');
select is(pg_temp.turn('gus'), 'start/staff', 'when the last place goes, the others wait on staff again');
select is(test.mail('cora@example.org'), '{staff_meeting_booked, staff_turn}', 'staff hear of both');
select test.fails($$select test.book('gus', 'A')$$, 'CONFLICT', 'a full slot cannot be booked');

select test.offer('B', 3, staff => 'carl'), test.book('gus', 'B');
select test.fails($$select test.book('gia', 'B')$$, 'CONFLICT', 'a booking cannot move to a full slot');
select is(test.places_taken('A'), 1, 'a move that fails keeps the old place');
select test.become('gus'), app_public.cancel_booking(test.booking('gus')), app_public.cancel_booking(test.booking('gus'));
select is(pg_temp.turn('gus'), 'in_progress/participant', 'after cancelling, the person can book again');
select is(test.count_events('gus', 'meeting_cancelled'), 1, 'cancelling twice is recorded once');
select test.book('gia', 'B');
select is(array[test.places_taken('A'), test.places_taken('B')], '{0, 1}', 'a move frees the old place');

select test.become('cora'), test.clear_mail(), app_public.cancel_slot(test.slot('B'), 'Carl is ill');
select is(test.mail('gia@example.org') || test.mail('carl@example.org'), '{meeting_cancelled, staff_meeting_cancelled}',
  'a cancelled slot is told to the person and its holder');
select test.fails($$select test.book('gia', 'B')$$, 'CONFLICT', 'a cancelled slot cannot be booked');

select test.book('gia', 'A'), test.become('cora');
select test.fails($$select app_public.record_attendance(test.booking('gia'), false)$$, 'INVALID_TRANSITION', 'nothing is missed before it starts');
select is((select app_public.bookings_can_change(b) from app_public.bookings b where id = test.booking('gia')), true, 'a live booking can be changed');
select test.pass_slot('A'), test.offer('C', 4, 2), test.become('gia');
select is((select app_public.bookings_can_change(b) from app_public.bookings b where id = test.booking('gia')), false, 'a person is told that a booking that has started cannot be changed');
select test.fails($$select app_public.cancel_booking(test.booking('gia'))$$, 'INVALID_TRANSITION', 'a person cannot cancel after the start');
select test.fails($$select test.book('gia', 'C')$$, 'INVALID_TRANSITION', 'nor move');
select test.become('cora'), app_public.record_attendance(test.booking('gia'), false);
select is(pg_temp.turn('gia'), 'in_progress/participant', 'a missed meeting can be booked again');
select is(test.count_events('gia', 'meeting_missed'), 1, 'the miss is in the history');

select test.book('gia', 'C'), test.book('gus', 'C');
select is_empty($$select from app_public.bookings where person_id <> test.id('gus')$$, 'a person never sees who else booked');
select test.become('cora'), app_public.record_attendance(test.booking('gia'), true), app_public.record_attendance(test.booking('gia'), true);
select is(test.statuses('gia'), 'complete complete start/participant locked locked', 'a held meeting completes, and the class can be booked');
select test.fails($$select app_public.cancel_booking(test.booking('gia'))$$, 'INVALID_TRANSITION', 'a held meeting cannot be cancelled');

select app_public.pause_enrollment(test.enrollment('gus'));
select is(test.places_taken('C'), 2, 'a pause keeps the booking');
select app_public.cancel_booking(test.booking('gus')), app_public.resume_enrollment(test.enrollment('gus'));
select is(pg_temp.turn('gus'), 'in_progress/participant', 'a task resumes with the turn as it is now');
select test.pass_slot('C'), test.become_owner();
select app_private.refresh_turns(test.provider());
select is(pg_temp.turn('gus'), 'in_progress/staff', 'when the last slot has passed, it is staff''s turn');
