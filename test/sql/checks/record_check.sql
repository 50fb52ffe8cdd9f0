select test.cast(test.program_with('{1, tasks, 2}', '{"validMonths": 12}'));

create function pg_temp.vetting(handle text default 'gia') returns uuid language sql as $$ select test.task(handle, 'vetting') $$;
create function pg_temp.expired(handle text default 'gia') returns boolean language sql security definer
as $$ select (app_private.earliest_check_expiry(test.id(handle)) < app_private.provider_today(test.provider())) is true $$;
create function pg_temp.today() returns date language sql security definer as $$ select app_private.provider_today(test.provider()) $$;
grant execute on function pg_temp.vetting, pg_temp.expired, pg_temp.today to hosthome_api;

select test.upload('gia', 'hers.pdf'), test.upload('cora', 'report.pdf');
select test.fails($$select app_public.record_check(pg_temp.vetting(), 'passed')$$, 'TASK_LOCKED', 'a locked check takes no record');
select test.skip_to('gia', 'vetting'), test.skip_to('gus', 'vetting');
select test.fails(format('select app_public.record_check(pg_temp.vetting(), %s)', args), code, format('a record with %s is refused', fault))
from (values
  ('no outcome', $$null$$, 'INVALID_INPUT'), ('a future date', $$'passed', pg_temp.today() + 1$$, 'INVALID_INPUT'),
  ('an expiry before its date', $$'passed', '2024-05-02', '2024-05-01'$$, 'INVALID_INPUT'),
  ('an expiry on a failure', $$'failed', null, '2099-01-01'$$, 'INVALID_INPUT'),
  ('someone else''s upload', $$'passed', file_ids => array[test.file('gia', 'hers.pdf')]$$, 'NOT_FOUND')
) t (fault, args, code);

select app_public.record_check(pg_temp.vetting(), 'failed', evidence => 'No reply') from generate_series(1, 2);
select is(test.statuses('gia'), 'complete complete complete complete in_progress/staff', 'a failed check stays open, with staff');
select is(test.count_events('gia', 'check_recorded'), 1, 'a repeated record is made once');

select test.become('ada'), app_public.grant_exception(pg_temp.vetting(), 'The reply came'), test.become('cora');
select app_public.record_check(pg_temp.vetting(), 'passed', '2024-02-29', evidence => 'Report 7', file_ids => array[test.file('cora', 'report.pdf')]);
select is((select status from app_public.enrollments where id = test.enrollment('gia')), 'completed', 'a pass completes the task');
select is((select details from app_public.events where kind = 'check_recorded' order by created_at desc limit 1),
  '{"outcome": "passed", "expiresOn": "2025-02-28"}', 'the expiry follows from the task''s validity');
select ok(pg_temp.expired(), 'a check past its last day has expired');

select app_public.record_check(pg_temp.vetting(), 'passed', expires_on => pg_temp.today());
select ok(not pg_temp.expired(), 'a renewed check holds through its last day');
select is(test.count_events('gia', 'task_reopened'), 0, 'renewing reopens nothing');

select test.become('gia');
select is((select app_public.tasks_expires_on(t) from app_public.tasks t where id = pg_temp.vetting()), pg_temp.today(), 'the person sees the expiry');
select is_empty('select from app_public.check_records', 'the person sees no record');
select test.fails($$select test.download(test.file('cora', 'report.pdf'))$$, 'NOT_FOUND', 'the person cannot read the evidence');
select test.become('gus');
select is(app_public.tasks_expires_on(jsonb_populate_record(t, jsonb_build_object('id', pg_temp.vetting()))), null, 'a forged row shows nobody else''s expiry')
from app_public.tasks t where t.id = pg_temp.vetting('gus');
select test.become('carl');
select is(test.download(test.file('cora', 'report.pdf')), test.pdf_bytes(), 'other staff can');
select test.become('cora');
select test.fails($$select app_public.delete_file(test.file('cora', 'report.pdf'))$$, 'CONFLICT', 'evidence cannot be deleted');
select ok(app_public.download_person_data()::text !~ 'report.pdf', 'nor is it part of its uploader''s own data');

select app_public.record_check(pg_temp.vetting(), 'failed');
select ok(pg_temp.expired(), 'a failed renewal counts as expired');
select test.become('ada'), app_public.grant_exception(pg_temp.vetting(), 'A mix-up of names');
select app_public.reopen_task(pg_temp.vetting()), app_public.waive_task(pg_temp.vetting(), 'No longer required');
select ok(not pg_temp.expired(), 'a waived check does not');
select test.fails($$select app_public.record_check(pg_temp.vetting(), 'passed')$$, 'INVALID_TRANSITION', 'a waived check takes no record');

select test.complete('gus', 'vetting');
select results_eq($$select outcome::text, checked_on, expires_on from app_public.check_records where task_id = pg_temp.vetting('gus')$$,
  $$values ('passed', pg_temp.today(), (pg_temp.today() + interval '1 year')::date)$$, 'completing a check records a pass today');

select test.become_owner();
select is(array(select path from app_private.task_faults(test.provider(), '{"ref": "c", "kind": "check", "title": "C", "validMonths": 0}', 't')),
  '{t.validMonths}', 'a validity of no time is a fault');
