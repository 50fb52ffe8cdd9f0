-- The expected figures are worked out from the times below, not read from the reports. The provider is in Los Angeles.
select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest'), test.ready('gil', 'guest'), test.ready('hana', 'host', '{"rooms": 2}');
select test.add_person('new', 'guest', 'carl'), test.add_person('hal', 'host');
select test.reach('gil', 'hana', 'chosen'), test.become('gil');
select app_public.cancel_match(test.match('gil'));
select test.reach('gia', 'hana', 'ended'), test.reach('gus', 'hana', 'staying'), test.list_cases(), test.become_owner();

-- 07:30 UTC on 1 February is still 31 January in Los Angeles.
update app_public.enrollments e set created_at = v.at::timestamptz
from (values ('gia', '2026-01-05 12:00Z'), ('gus', '2026-02-01 07:30Z'), ('gil', '2026-02-10 12:00Z'), ('new', '2026-02-11 12:00Z')) v (handle, at)
where e.person_id = test.id(v.handle);
update app_public.tasks t set completed_at = '2026-03-01 20:00Z', opened_at = timestamptz '2026-03-01 20:00Z' - v.took::interval
from (values ('gia', '1 hour'), ('gus', '26 hours 30 seconds'), ('gil', '240 hours')) v (handle, took) where t.id = test.main_task(v.handle, 'apply');
update app_public.stays set started_on = '2026-01-30', ended_on = '2026-03-02' where match_id = test.match('gia');
update app_public.stays set started_on = '2026-02-27' where match_id = test.match('gus');
select test.become('carl');

select results_eq(
  $$select (period).name, stage, reached, completed from unnest(app_public.funnel_report(('2026-01-01', '2026-02-28', 'month', null)))$$,
  $$values ('2026-01', 'onboarding', 2, 2), ('2026-01', 'matching', 2, 2), ('2026-01', 'final', 2, 2),
    ('2026-02', 'onboarding', 2, 1), ('2026-02', 'matching', 1, 0), ('2026-02', 'final', 0, 0)$$, 'the funnel goes by the provider''s months');
select results_eq(
  $$select (period).name, reached from unnest(app_public.funnel_report(('2026-01-01', '2026-02-28', 'month', 'UTC'))) where stage = 'onboarding'$$,
  $$values ('2026-01', 1), ('2026-02', 3)$$, 'or by those of another zone');

-- The 90th percentile lies four fifths of the way from 93,630 s to 864,000 s.
select results_eq(
  $$select (period).name, (period).starts_on, task, completed, (median).seconds, (median).iso, (p90).seconds, (p90).iso
    from unnest(app_public.task_time_report(('2026-03-01', '2026-03-01', 'week', null)))$$,
  $$values ('2026-W09', date '2026-02-23', 'apply', 3, 93630::float8, 'P1DT2H30S', 709926::float8, 'P8DT5H12M6S')$$, 'time in a task, by ISO week');

select results_eq('select coordinator_name, guests, hosts from unnest(app_public.caseload_report())',
  $$values ('Ada', 0, 0), ('Carl', 1, 0), ('Cora', 2, 1), (null, 0, 1)$$, 'open cases by coordinator, and the unclaimed');
select results_eq('select period is null, made, pending, cancelled, became_stays from unnest(app_public.match_report())',
  $$values (true, 3, 0, 1, 2)$$, 'matches and what became of them');
select results_eq($$select (period).name, nights, stays from unnest(app_public.nights_report((null, '2026-03-10', 'month', null)))$$,
  $$values ('2026-01', 2, 1), ('2026-02', 30, 2), ('2026-03', 11, 2)$$, 'nights fall in the month in which they begin, across a clock change');
select results_eq($$select (period).name, destination::text, exits from unnest(app_public.exit_report((null, null, 'day', null)))$$,
  $$values ('2026-03-02', 'own_housing', 1)$$, 'exits by destination');

select test.fails($$select app_public.funnel_report((null, null, null, 'Mars/Olympus'))$$, 'INVALID_INPUT', 'a zone must exist');
select test.fails($$select app_public.funnel_report(('2026-02-01', '2026-01-01', null, null))$$, 'INVALID_INPUT', 'a range runs forward');
select test.become('sam');
select is(app_public.nights_report(), '{}', 'another provider counts none of it');

select test.become('ada');
create temporary table before as select app_public.funnel_report() as funnel, app_public.task_time_report() as times,
  app_public.match_report() as matches, app_public.nights_report() as nights, app_public.exit_report() as exits;
select app_public.erase_person(test.id('gia'), 'gia@example.org');
select results_eq('select app_public.funnel_report(), app_public.task_time_report(), app_public.match_report(), app_public.nights_report(), app_public.exit_report()',
  'select * from before', 'erasing a person changes no count');
