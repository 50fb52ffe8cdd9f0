select test.cast(test.program_with_groups('[{"ref": "vetting", "title": "Vetting", "tasks": [
  {"ref": "consent", "kind": "form", "form": "survey", "title": "Consent", "validMonths": 6, "renewBefore": "30 days",
   "if": {"field": "$age", "op": "lt", "value": 18}},
  {"ref": "vetting", "kind": "check", "title": "Vetting", "validMonths": 12, "renewBefore": "30 days"}]}]'));
create function pg_temp.tend(handle text, days integer default 0) returns void language sql security definer
as $$ select app_private.tend_person(test.id(handle), test.today() + days) $$;
create function pg_temp.renewals(handle text) returns text language sql security definer as $$
  select string_agg(concat_ws('/', t.ref, t.status, t.waiting_on), ' ' order by t.due_on) from app_public.tasks t
  where t.person_id = test.id(handle) and t.renews_id is not null and t.enrollment_id is not null;
$$;
create function pg_temp.until(handle text, ref text) returns date language sql security definer
as $$ select app_private.valid_until(t) from app_public.tasks t where t.id = test.main_task($1, $2) $$;

grant execute on function pg_temp.tend, pg_temp.renewals, pg_temp.until to hosthome_api;

select test.set_age('hana', 40), test.submit('hana', answers => '{"nickname": "Nick hana"}'), test.become('cora');
select app_public.record_check(test.task('hana', 'vetting'), 'passed', expires_on => test.today() + 31), pg_temp.tend('hana');
select is(pg_temp.renewals('hana'), null, 'no renewal opens early');
select pg_temp.tend('hana', 1), pg_temp.tend('hana', 2);
select is(pg_temp.renewals('hana'), 'vetting/start/staff', 'it opens on its day, once');
select is((select array_agg(due_on) from app_public.overdue_items() where kind = 'renewal'), array[test.today() + 31], 'Today shows it');

select test.set_age('gia', 16), test.submit('gia', answers => '{}'), test.submit('gia', 'consent', '{}'), test.complete('gia', 'vetting');
select is(test.candidates('gia'), '{hana}', 'the host is still offered');
select lives_ok($$select test.reach('gia', 'hana', 'staying')$$, 'and a match goes on to a stay');

select test.become('cora');
select test.fails($$select app_public.complete_task(test.task('hana', 'vetting'))$$, 'INVALID_TRANSITION', 'a check is not renewed without a record');
select app_public.record_check(test.task('hana', 'vetting'), 'passed');
select is(pg_temp.renewals('hana'), 'vetting/complete', 'a pass completes the renewal');
select is(pg_temp.until('hana', 'vetting'), (test.today() + interval '12 months')::date, 'and lengthens the original');
select pg_temp.tend('hana', 350), app_public.record_check(test.task('hana', 'vetting'), 'failed');
select is(pg_temp.renewals('hana'), 'vetting/complete vetting/start/staff', 'a failure leaves the next one open');
select is(test.unfit('hana'), 'failed_check', 'and counts at once');
select app_public.decline_enrollment(test.main_enrollment('hana')), test.commit_tending(), pg_temp.tend('hana', 350);
select is(pg_temp.renewals('hana'), 'vetting/complete', 'someone who has left has no open renewal');

select is(pg_temp.until('gia', 'consent'), (test.today() + interval '6 months')::date, 'a form holds for its months');
select pg_temp.tend('gia', 170), test.become('gia');
select is((app_public.current_task()).renews_id, test.main_task('gia', 'consent'), 'its renewal is the person''s next task');
select is(test.match_status('gia') || ' ' || test.steps('gia'), 'staying apply:complete consent:complete vetting:complete', 'the stay and the old result stand');
select test.fails($$select app_public.withdraw_enrollment(test.enrollment('gia'))$$, 'INVALID_TRANSITION', 'a renewal cannot be withdrawn');
select test.set_age('gia', 18);
select is(pg_temp.renewals('gia'), null, 'it closes when the task no longer applies');
select test.set_age('gia', 17), test.reach('gia', 'hana', 'ended'), pg_temp.tend('gia', 170);
select is(pg_temp.renewals('gia'), null, 'none opens for a guest who has moved out');

select test.submit('gus', answers => '{}'), test.submit('gus', 'consent', '{}'), test.become_owner();
update app_public.tasks set completed_at = now() - interval '170 days' where id = test.main_task('gus', 'consent');
select pg_temp.tend('gus'), test.become('cora'), app_public.pause_enrollment(test.main_enrollment('gus')), test.commit_tending();
select is(pg_temp.renewals('gus'), 'consent/locked', 'a renewal pauses with the person');
select test.become('cora'), app_public.resume_enrollment(test.main_enrollment('gus')), test.commit_tending();
select app_private.publish_workflow_version(test.provider(), definition) from app_public.workflows where id = test.workflow('guest');
select test.become('ada'), app_public.move_enrollments(test.workflow('guest')), test.commit_tending();
select is(test.statuses('gus'), 'start/participant', 'it resumes with them, and a move leaves it as it is');
select test.become('cora'), app_public.waive_task(test.task('gus', 'consent'), 'Later'), pg_temp.tend('gus');
select ok(pg_temp.renewals('gus') = 'consent/complete' and pg_temp.until('gus', 'consent') < test.today() + 30,
  'a waived renewal lengthens nothing, and does not open again');
select app_public.reopen_task(test.task('gus', 'consent')), test.submit('gus', 'consent', '{}');
select is(pg_temp.until('gus', 'consent'), (test.today() + interval '6 months')::date, 'a renewed form holds from its submission');

select test.become_owner(), test.add_person('hal', 'host', 'cora');
select test.submit('hal', answers => '{}'), test.submit('hal', 'consent', '{}'), test.complete('hal', 'vetting'), test.become_owner();
select is(array(select reason::text from app_private.fitness(test.id('hal'), pg_temp.until('hal', 'consent'))), '{}',
  'a host is fit on a form''s last day');
select is(array(select reason::text from app_private.fitness(test.id('hal'), pg_temp.until('hal', 'consent') + 1)), '{expired_check}',
  'and not on the next');
select is((select checks_valid_until from app_private.match_profiles where person_id = test.id('hal')), pg_temp.until('hal', 'consent'),
  'the home is offered until then');
