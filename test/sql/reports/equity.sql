alter table app_public.form_responses disable trigger never_changes;

select test.cast(test.program_asking('[
  {"ref": "group", "type": "choice", "title": "Group", "reportOnly": true, "allowOther": true, "choices": [
    {"value": "a", "label": "A"}, {"value": "b", "label": "B"}, {"value": "c", "label": "C"}, {"value": "d", "label": "D"}]},
  {"ref": "secret", "type": "yes_no", "title": "Secret", "restricted": true},
  {"ref": "pets", "type": "yes_no", "title": "Pets"},
  {"ref": "story", "type": "long_text", "title": "Story"}]'));

-- Decides applications, as if on the day and after waiting 36 hours. The handles are VALUE1, VALUE2, … with the day.
create function pg_temp.decide(day date, value text, approved integer, declined integer) returns void language plpgsql as $$
declare
  v_handle text;
  v_at timestamptz := day + time '12:00';
begin
  for i in 1..approved + declined loop
    v_handle := lower(left(value, 1)) || i || '-' || day;
    perform test.add_person(v_handle, 'guest', 'cora');
    perform test.submit(v_handle, answers => jsonb_build_object('group', value));
    perform test.decide('cora', v_handle, case when i <= approved then 'approve' else 'decline' end::app_public.review_decision);
    perform test.become_owner();
    update app_public.tasks set completed_at = v_at where person_id = test.id(v_handle) and completed_at is not null;
    update app_public.enrollments set ended_at = v_at where person_id = test.id(v_handle) and ended_at is not null;
    update app_public.form_responses set submitted_at = v_at - interval '36 hours'
    where person_id = test.id(v_handle) and status = 'submitted';
  end loop;
end;
$$;
create function pg_temp.close() returns void language plpgsql
as $$ begin perform test.become_owner(); perform app_private.close_equity_periods(); perform test.become('cora'); end $$;
create function pg_temp.rows(since date default null, until date default null, group_by app_public.report_period default null, zone text default null)
returns setof app_public.equity_row language sql
as $$ select * from unnest(app_public.equity_report('intake', 'group', (since, until, group_by, zone))) $$;
create function pg_temp.report(since date default null, until date default null) returns text language sql as $$
  select string_agg(format('%s %s', value, case when suppressed then '?' else approved || '/' || decided end), ', ')
  from pg_temp.rows(since, until) where value not in ('$other', '$unanswered');
$$;
grant execute on function pg_temp.decide, pg_temp.close, pg_temp.rows, pg_temp.report to hosthome_api;

select pg_temp.decide('2020-02-01', 'a', 11, 2), pg_temp.decide('2020-02-01', 'b', 3, 3), pg_temp.close();
select is(pg_temp.report(), 'a ?, b ?, c ?, d ?, $total ?', 'nothing shows until a period has 20 people');
select is_empty('select from pg_temp.rows() where since is not null or until is not null', 'and no days are said to be covered');
select results_eq($$select decided, since, until from unnest(app_public.equity_report('intake', 'pets')) where value = '$total'$$,
  $$values (19, date '2020-01-01', test.today())$$, 'but an answer that staff can read anyway is counted up to today');
select pg_temp.decide('2020-05-01', 'a', 1, 0), test.submit('gia', answers => '{"group": "a"}'), pg_temp.close();
select is(pg_temp.report(), 'a 12/14, b 3/6, c 0/0, d 0/0, $total 15/20', 'groups of five or more show, without the undecided');
select results_eq($$select approval_rate, (median_wait).iso, since, until from pg_temp.rows() where value = 'b'$$,
  $$values (0.5::float8, 'P1DT12H', date '2020-01-01', date '2020-06-30')$$,
  'with their rate, the wait from first submission to decision, and the whole quarters covered');

select pg_temp.decide('2020-08-01', 'a', 10, 2), pg_temp.decide('2020-08-01', 'b', 3, 3), pg_temp.decide('2020-09-30', 'c', 2, 0);
select pg_temp.decide('2020-11-01', 'a', 8, 2), pg_temp.decide('2020-11-01', 'b', 3, 3), pg_temp.decide('2020-11-01', 'c', 2, 0),
  pg_temp.decide('2020-11-01', 'd', 3, 0);
select pg_temp.decide('2021-02-01', 'a', 8, 2), pg_temp.decide('2021-02-01', 'b', 3, 3), pg_temp.decide('2021-02-01', 'c', 2, 0),
  pg_temp.decide('2021-02-01', 'd', 3, 0), pg_temp.decide('2021-02-01', 'Something I typed', 0, 1);
-- Four people of group b waited 100 days longer.
update app_public.form_responses set submitted_at = submitted_at - interval '100 days'
where person_id in (select test.id('b' || n || '-2021-02-01') from generate_series(1, 4) n);
select pg_temp.close();
select is(pg_temp.report('2020-07-01', '2020-09-30'), 'a 10/12, b ?, c ?, d ?, $total 15/20',
  'one small group takes the next with it, or the total would give it away');
select is(pg_temp.report('2020-10-01', '2020-12-31'), 'a 8/10, b ?, c ?, d ?, $total 16/21', 'as do two whose outcomes are all alike');
select is(pg_temp.report('2021-01-01'), 'a 8/10, b 3/6, c ?, d ?, $total 16/22', 'small groups that hide each other are enough');
select is(pg_temp.report(), 'a 38/46, b ?, c ?, d ?, $total 62/83', 'what one period suppresses is suppressed in every sum with it');
select is_empty($$select from pg_temp.rows(group_by => 'day') r
  where r::text ~ 'typed' or (suppressed and num_nonnulls(decided, approved, approval_rate, (median_wait).seconds) > 0)$$,
  'a suppressed row has no figure, and no row has typed words');
select is((select (median_wait).iso from pg_temp.rows('2021-01-01') where value = 'b'), 'P81DT12H',
  'a wait is the mean of five people''s, so the median is nobody''s own');

select results_eq($$select distinct r.since, r.until from generate_series(date '2020-06-30', '2020-09-29', '1 day') d,
  unnest('{UTC, Pacific/Kiritimati}'::text[]) zone, pg_temp.rows(null, d::date, null, zone) r$$,
  $$values (date '2020-01-01', date '2020-06-30')$$, 'neither the last day nor the time zone cuts a period');
select is(pg_temp.report('2020-01-02', '2020-09-30'), pg_temp.report('2020-07-01', '2020-09-30'), 'nor does the first day');
select results_eq($$select (period).name, decided from pg_temp.rows(group_by => 'day') where value = '$total'$$,
  $$values ('2020-Q1/2020-Q2', 20), ('2020-Q3', 20), ('2020-Q4', 21), ('2021-Q1', 22)$$, 'nor a grouping');
select results_eq($$select (period).name, decided from pg_temp.rows(group_by => 'year') where value = '$total'$$,
  $$values ('2020', 61), ('2021', 22)$$, 'periods add up to years');

select set_config('test.before', array(select pg_temp.rows(group_by => 'day'))::text, true);
select test.become('ada'), app_public.erase_person(test.id('a1-2020-02-01'), 'a1-2020-02-01@example.org'),
  app_public.clone_form(test.task('b1-2020-02-01')), app_public.update_provider(time_zone => 'Pacific/Kiritimati');
select test.become_owner();
update app_public.tasks set completed_at = now() + interval '2 days' where completed_at < '2021-01-01';
select pg_temp.close();
select is(array(select pg_temp.rows(group_by => 'day'))::text, current_setting('test.before'),
  'an erasure, a reopening, a new time zone and new decisions in a quarter still running change no figure');

select test.become_owner();
select is_empty($$select from app_private.equity_figures where cardinality(waits) between 1 and 4$$, 'no small group is stored');
select test.become('cora');
select results_eq(
  $$select r ->> 'period', r ->> 'answer', (r ->> 'suppressed')::boolean, (r ->> 'decided')::integer, (r ->> 'approval_rate')::float8,
      round((r ->> 'median_wait_days')::float8 * 86400)
    from app_public.report_table('equity', (null, null, 'month', null), '{"form": "intake", "field": "group"}') t, jsonb_array_elements(t.rows) r$$,
  $$select (period).name, label, suppressed, decided, approval_rate, (median_wait).seconds
    from unnest(app_public.equity_report('intake', 'group', (null, null, 'month', null)))$$,
  'the table shows and withholds just the same, and has no months filled in');
select test.fails($$select app_public.equity_report('intake', 'secret')$$, 'FORBIDDEN', 'a restricted field is for admins');
select test.fails($$select app_public.equity_report('intake', 'story')$$, 'INVALID_INPUT', 'free text has no groups');
