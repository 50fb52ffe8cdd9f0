select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host'), test.reach('gia', 'hana', 'accepted'), test.clear_mail(), test.become_owner();
create function pg_temp.meeting(handle text) returns app_public.tasks language sql security definer
as $$ select * from app_public.tasks where id = test.match_task(test.match('gia'), handle, 'meet') $$;
create function pg_temp.choices() returns text[] language sql as $$
  select test.become('gia');
  select array(select s.place from app_public.tasks_free_slots(pg_temp.meeting('gia')) s);
$$;
create function pg_temp.answer(handle text, places text[]) returns void language sql as $$
  select test.become(handle);
  select app_public.set_suitable_times((pg_temp.meeting('hana')).id, array(select test.slot(p) from unnest(places) p));
$$;

grant execute on function pg_temp.meeting, pg_temp.choices, pg_temp.answer to hosthome_api;

select test.offer('A', 3), test.offer('B', 4), test.offer('C', 5);
select is(test.mail('hana@example.org'), '{host_times_wanted}', 'a host is asked once which times suit');
select is(pg_temp.choices(), '{A, B, C}', 'until they answer, the guest can book any');
select is_empty($$select from app_public.tasks_offered_times(pg_temp.meeting('hana'))$$, 'the host''s list is not the guest''s to read');
select test.fails($$select app_public.set_suitable_times((pg_temp.meeting('gia')).id, '{}')$$, 'INVALID_INPUT', 'a guest cannot answer');

select pg_temp.answer('hana', '{B}'), test.offer('D', 6);
select is(pg_temp.choices(), '{B}', 'the guest then picks among those that suit');
select test.fails($$select test.book('gia', 'A', 'meet')$$, 'CONFLICT', 'and cannot book another');
select test.become('cora'), app_public.cancel_slot(test.slot('B'));
select is(pg_temp.choices(), '{D}', 'once those have gone, any will do that the host did not rule out');
select test.fails($$select pg_temp.answer('hana', '{B}')$$, 'CONFLICT', 'a time that has gone is not taken for an answer');
select test.become('hana');
select test.fails($$select app_public.set_suitable_times((pg_temp.meeting('hana')).id, null)$$, 'CONFLICT', 'nor is a missing list');

select test.clear_mail(), pg_temp.answer('hana', '{}'), pg_temp.answer('hana', '{}');
select is(array(select t from unnest(test.mail('cora@example.org')) t where t = 'no_time_suits'), '{no_time_suits}', 'staff are told once that none suits');
select is((pg_temp.meeting('gia')).waiting_on, 'staff', 'and the meeting waits for them');
select test.become('cora'), app_public.offer_slots(test.day(7), 30, person_id => test.id('gia'), place => 'Shelter');
select is((pg_temp.meeting('gia')).waiting_on, 'participant', 'a new time is the guest''s to book at once');
select is(test.mail('hana@example.org'), '{host_times_wanted}', 'and the host hears of it');
select test.become('hana');
select results_eq($$select place, suits from app_public.tasks_offered_times(pg_temp.meeting('hana'))$$,
  $$values ('A', false), ('C', false), ('D', false), (null, null)$$, 'the host sees their answer, but not the place of a time kept for the guest');
select is(jsonb_array_length(app_hidden.person_data_download(null) -> 'host_availabilities'), 1, 'the answer is in their download');

select test.fails($$select pg_temp.answer('cora', '{A}')$$, 'FORBIDDEN', 'staff cannot answer for a host who has not allowed it');
select test.become_owner();
update app_public.people set allows_assistance = true where id = test.id('hana');
select pg_temp.answer('cora', '{A}');
select is(pg_temp.choices(), '{A}', 'but can for one whom they assist');
select test.book('gia', 'A', 'meet');
select test.fails($$select pg_temp.answer('hana', '{C}')$$, 'INVALID_TRANSITION', 'an answer does not undo a booking');

select test.become('cora'), app_public.cancel_match(test.match('gia'), 'Moved away');
select test.become('ada'), app_public.erase_person(test.id('hana'), 'hana@example.org'), test.become_owner();
select is_empty('select from app_public.host_availabilities', 'erasing the host erases their answer');
