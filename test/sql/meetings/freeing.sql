select test.cast(), test.skip_to('gia', 'interview'), test.offer('A', 3, staff => 'carl'), test.book('gia', 'A');
select test.become_owner();

-- What a change by the admin leaves of gia's booking: its status and the places taken. Then it is undone.
create function pg_temp.after(change text) returns text language plpgsql as $$
declare
  v_result text;
begin
  perform set_config('hosthome.token', test.token('ada'), true);
  execute change;
  v_result := concat_ws(' ', (select status from app_public.bookings), test.places_taken('A'));
  raise sqlstate 'TT000';
exception when sqlstate 'TT000' then return v_result;
end;
$$;

select is(pg_temp.after(change), result, rule) from (values
  ($$select app_public.waive_task(test.task('gia', 'interview'), 'Met before')$$, 'cancelled 0', 'waiving frees the place'),
  ($$select app_public.withdraw_enrollment(test.enrollment('gia'))$$, 'cancelled 0', 'withdrawing frees the place'),
  ($$select app_public.decline_enrollment(test.enrollment('gia'))$$, 'cancelled 0', 'declining frees the place'),
  ($$select app_public.deactivate_person(test.id('gia'))$$, 'cancelled 0', 'deactivating the person frees the place'),
  ($$select app_public.deactivate_person(test.id('carl'))$$, 'cancelled 0', 'deactivating the holder cancels the booking'),
  ($$select app_public.reopen_task(test.task('gia'))$$, 'booked 1', 'reopening an earlier task keeps the booking'),
  ($$select app_public.move_enrollments((app_public.publish_workflow(test.program() #> '{workflows, 0}')).id)$$,
   'booked 1', 'a newer workflow that keeps the task keeps the booking'),
  ($$select app_public.move_enrollments((app_public.publish_workflow(test.program() #> '{workflows, 0}' #- '{groups, 0, tasks, 1}')).id)$$,
   'cancelled 0', 'a newer workflow without the task frees the place'),
  ($$delete from app_public.people where id = test.id('gia')$$, '0', 'deleting the person frees the place'),
  ($$select app_public.complete_task(test.task('gia', 'interview'))$$, 'cancelled 0', 'completing days ahead frees the place'),
  ($$select test.pass_slot('A'), app_public.complete_task(test.task('gia', 'interview'))$$, 'held 1', 'completing afterwards records it as held')
) t (change, result, rule);

select test.fails($$
  insert into app_public.bookings (provider_id, person_id, task_id, slot_id)
  values (test.provider(), test.id('gus'), test.task('gus', 'interview'), test.slot('A'))$$, '23514',
  'an overbooking cannot be stored, even by the owner');
