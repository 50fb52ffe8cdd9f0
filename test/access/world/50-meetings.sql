-- gia and sol hold bookings, and have a check on record, from before their applications were reopened.
-- The tasks are locked now, so those rows are made directly.
select test.offer('Booked', 2, 2), test.offer('Free', 3), test.offer('South', 2, staff => 'sam');
select test.upload('cora', 'evidence.pdf'), test.upload('sam', 'evidence.pdf');

select test.become_owner();
insert into app_public.bookings (provider_id, person_id, task_id, slot_id) values
  (test.provider(), test.id('gia'), test.task('gia', 'interview'), test.slot('Booked')),
  (test.provider('south'), test.id('sol'), test.task('sol', 'interview'), test.slot('South'));

insert into app_public.check_records (provider_id, person_id, task_id, outcome, checked_on)
select provider_id, person_id, id, 'failed', current_date from app_public.tasks
where id in (test.task('gia', 'vetting'), test.task('sol', 'vetting'));
insert into app_hidden.check_files (check_record_id, provider_id, file_id)
select c.id, c.provider_id, f.id from app_public.check_records c
join app_public.files f on f.provider_id = c.provider_id and f.name = 'evidence.pdf';
