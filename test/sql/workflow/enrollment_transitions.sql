-- Each public call against every status. Asking for the status an enrollment has is a harmless retry.
select test.cast();
select test.add_person(s::text, 'host', 'cora') from unnest(enum_range(null::app_public.enrollment_status)) s;
select test.submit('completed'), test.approve('completed');
select app_public.pause_enrollment(test.enrollment('paused')), app_public.decline_enrollment(test.enrollment('declined')),
  app_public.withdraw_enrollment(test.enrollment('withdrawn'));
select test.become_owner();

create function pg_temp.try(verb text, handle text) returns text language plpgsql as $$
declare
  v_result text;
begin
  perform test.become('cora');
  execute format('select (app_public.%s_enrollment($1)).status', verb) into v_result using test.enrollment(handle);
  raise sqlstate 'TT000';
exception
  when sqlstate 'TT000' then return v_result;
  when sqlstate 'HH005' then return '-';
end;
$$;

select is(pg_temp.try(e.verb, s.status::text), e.results[s.n],
  format('%s when %s %s', e.verb, s.status, case e.results[s.n] when '-' then 'is refused' else 'gives ' || e.results[s.n] end))
from (values
  --             active      paused      declined   withdrawn   completed
  ('pause',    '{paused,     paused,     -,         -,          -}'::text[]),
  ('resume',   '{active,     active,     -,         -,          -}'),
  ('decline',  '{declined,   declined,   declined,  -,          -}'),
  ('withdraw', '{withdrawn,  withdrawn,  -,         withdrawn,  -}')
) e (verb, results), unnest(enum_range(null::app_public.enrollment_status)) with ordinality s (status, n);

select test.submit('gia'), test.become('cora');
select app_public.pause_enrollment(test.enrollment('gia'), 'In hospital'), app_public.pause_enrollment(test.enrollment('gia'));
select is(test.statuses('gia'), 'locked locked locked locked locked', 'a paused enrollment has no open task');
select results_eq(
  $$select actor_id, from_status, to_status, reason from app_public.events where person_id = test.id('gia') and kind = 'enrollment_paused'$$,
  $$values (test.id('cora'), 'active', 'paused', 'In hospital')$$, 'one event says who, from, to and why');
select test.fails($$select test.approve('gia')$$, 'INVALID_TRANSITION', 'nothing is reviewed during a pause');
select app_public.resume_enrollment(test.enrollment('gia'));
select is(test.statuses('gia'), 'in_progress/staff locked locked locked locked', 'resuming restores the status and the turn');

select test.become('gus');
select test.fails($$select app_public.pause_enrollment(test.enrollment('gus'))$$, 'FORBIDDEN', 'a guest cannot pause');
select is((app_public.withdraw_enrollment(test.enrollment('gus'))).status, 'withdrawn', 'a guest can withdraw');
select is((app_public.current_task()).id, null, 'and then has no current task');
select test.become('cora');
select app_public.enroll_person(test.id('gus')), app_public.enroll_person(test.id('gus'));
select test.become('gus');
select is((app_public.current_enrollment()).status, 'active', 'staff can start them afresh');
select is((select count(*)::int from app_public.enrollments), 2, 'once, and the old enrollment stays');

select test.become('cora');
select set_config('test.old', test.task('completed')::text, true);
select app_public.enroll_person(test.id('completed'));
select test.fails($$select app_public.reopen_task(current_setting('test.old')::uuid)$$, 'CONFLICT', 'an old enrollment cannot reopen beside a new one');
