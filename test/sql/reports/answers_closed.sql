-- Answers for reports only, and each way in which a reader might work one out. The fiscal year starts in July.
alter table app_public.form_responses disable trigger never_changes;
select test.cast(test.program_asking('[
  {"ref": "group", "type": "choice", "title": "Group", "reportOnly": true, "choices": [
    {"value": "a", "label": "A"}, {"value": "b", "label": "B"}, {"value": "c", "label": "C"}]},
  {"ref": "income", "type": "money", "title": "Income", "reportOnly": true},
  {"ref": "is_c", "type": "calculated", "as": "yes_no", "title": "C?", "calculate": {"field": "group", "op": "eq", "value": "c"}},
  {"ref": "pets", "type": "yes_no", "title": "Pets"}]'));
update app_public.providers set fiscal_year_start_month = 7;

-- Guests g1, g2, … apply on a day, with the answers that the letters give.
create function pg_temp.apply(first integer, letters text, day date) returns void language plpgsql as $$
begin
  for i in first .. first + length(letters) - 1 loop
    perform test.add_person('g' || i, 'guest', 'cora');
    perform test.submit('g' || i, answers => jsonb_build_object('group', substr(letters, i - first + 1, 1))), test.become_owner();
    update app_public.enrollments set created_at = day + time '20:00' where person_id = test.id('g' || i);
    update app_public.form_responses set submitted_at = day + time '20:00' where person_id = test.id('g' || i);
  end loop;
end;
$$;
-- They move in on successive days.
create function pg_temp.house(first integer, last integer, since date, until date) returns void language plpgsql as $$
begin
  perform test.become_owner();
  with stays as materialized (select gen_random_uuid() as id, n from generate_series(first, last) n), matches as (
    insert into app_public.matches (id, provider_id, guest_id, host_id, status) select id, test.provider(), test.id('g' || n), test.id('hana'), 'ended' from stays)
  insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, ended_on) select test.provider(), id, since + n - first, until, until from stays;
end;
$$;
create function pg_temp.close() returns void language plpgsql
as $$ begin perform test.become_owner(); perform app_private.clean_up(); perform test.become('ada'); end $$;
create function pg_temp.counts(population text, since date default null, until date default null, zone text default null) returns text language sql as $$
  select min(r ->> 'until') || ': ' || string_agg(concat_ws(' ', r ->> 'value', coalesce(r ->> 'people', '?')), ', ')
  from jsonb_array_elements((app_public.report_table('answers', (since, until, null, zone),
    jsonb_build_object('form', 'intake', 'field', 'group', 'population', population))).rows) r
  where r ->> 'value' not in ('$other', '$unanswered', '$hidden') $$;
grant execute on function pg_temp.counts, pg_temp.close, pg_temp.house, pg_temp.apply to hosthome_api;

create function pg_temp.crowds(sets jsonb) returns text language sql
as $$ select coalesce(string_agg(member || ':' || crowd, ' ' order by member), '') from app_private.small_crowds(sets) $$;
select is(pg_temp.crowds('[[1,2,3,4,5], [1,2,3,4,5,6,7,8,9,10], [6,7,8,9,10]]'), '', 'counts that differ by five people single nobody out');
select is(pg_temp.crowds('[[1,2,3,4,5], [1,2,3,4,5,6,7,8,9]]'), '6:4 7:4 8:4 9:4', 'by four, they do');
select is(pg_temp.crowds('[[1,2,3,4,5], [6,7,8,9,10], [0,1,2,3,4,5,6,7,8,9,10]]'), '0:1', 'as do three counts of which no two are close');

-- 21 apply. 19 of them are housed in the first quarter, and one more in the second.
select pg_temp.apply(1, 'aaaaaaaabbbbbbcccccab', '2019-07-10'), pg_temp.house(1, 19, '2019-08-01', '2020-03-15'), pg_temp.house(20, 20, '2019-12-31', '2020-03-15');
select test.become('ada');
select test.fails($$select pg_temp.counts('housed')$$, 'INVALID_INPUT', 'nothing is counted on demand');
-- As the worker did on New Year's Day.
select test.become_owner();
select app_private.close_answer_period(app_private.answer_question(test.provider(), 'intake', 'group'), 'housed', ('2019-07-01', d, null, 'America/Los_Angeles'), 20)
from unnest('{2019-09-30, 2019-12-31}'::date[]) d;
select test.become('cora');
select is(pg_temp.counts('housed', '2019-07-01', '2020-06-30'), '2019-12-31: a 9, b 6, c 5, $total 20', 'staff get those housed this fiscal year, up to its last quarter');
select test.fails($$select pg_temp.counts('housed', '2019-07-01', '2019-12-30')$$, 'INVALID_INPUT', 'but not for a day less, which would leave out one person');
select test.fails($$select pg_temp.counts('housed', '2019-07-02', '2020-06-30')$$, 'INVALID_INPUT', 'nor from a day later');

select pg_temp.house(21, 21, '2020-02-01', '2020-03-15'), pg_temp.close();
select is(pg_temp.counts('housed', '2019-07-01', '2020-06-30'), '2020-06-30: a 9, b 6, c 5, $left_out 1, $total 21',
  'one more person by the year''s end is left out, since the two counts would differ by their answer');
select results_eq($$select distinct pg_temp.counts('housed', '2019-07-01', d::date, z)
  from generate_series(date '2019-12-31', '2020-06-29', '30 days') d, unnest('{UTC, Pacific/Kiritimati}'::text[]) z$$,
  $$values ('2019-12-31: a 9, b 6, c 5, $total 20')$$, 'neither the last day nor the time zone cuts a count');
select is(pg_temp.counts('left'), '2020-06-30: a 9, b 6, c 5, $left_out 1, $total 21', 'another population cannot add that one person either');
select is(pg_temp.counts('applicants'), '2020-06-30: a 9, b 6, c 5, $left_out 1, $total 21', 'nor can a third');

select set_config('test.before', pg_temp.counts('housed'), true);
select app_public.erase_person(test.id('g2'), 'g2@example.org'), test.become_owner();
select pg_temp.apply(22, 'c', '2019-07-10'), pg_temp.house(22, 22, '2020-02-01', '2020-03-15'), pg_temp.close();
select is(pg_temp.counts('housed'), current_setting('test.before'), 'a new submission and an erasure change no figure');

-- The year from January to December 2020 has the same people, less the one erased and with the one added.
select app_public.set_fiscal_year_start(1), pg_temp.close();
select matches(pg_temp.counts('housed', '2020-01-01', '2020-12-31'), '\$left_out [1-9]', 'a new fiscal year is checked against the old ones');
select test.become_owner();
select is_empty($$select app_private.small_crowds(jsonb_agg(members)) from app_private.counted_sets group by level$$, 'so that all counts together single nobody out');

select pg_temp.apply(31, 'aaaaaaaaaaaabbbbbbcc', '2022-02-01'), pg_temp.house(31, 40, '2023-02-01', '2023-03-15'), pg_temp.close();
select is(pg_temp.counts('applicants', '2022-01-01', '2022-12-31'), '2022-12-31: a 12, b ?, c ?, $total 20', 'a small group takes the next with it');
select is(pg_temp.counts('housed', '2023-01-01', '2023-12-31'), '2023-12-31: a ?, b ?, c ?, $total 10', 'an answer that everyone gave is suppressed');
select test.become_owner();
select is_empty($$select from app_private.answer_figures, jsonb_each(counts) c where c.key !~ '^\$' and c.value in ('1', '2', '3', '4')$$, 'no small group is stored');

-- 21 applied in 2024, and 20 of them are approved in 2025.
select pg_temp.apply(51, 'aaaaaaaaaabbbbbbbbbba', '2024-02-01'), pg_temp.close();
select test.approve('g' || n) from generate_series(51, 70) n;
select test.become_owner();
update app_public.tasks set completed_at = '2025-02-01' where completed_at is not null;
select pg_temp.close();
select is_empty($$select from unnest(app_public.equity_report('intake', 'group')) where not suppressed$$,
  'the equity report waits, since the applicants less the approved would be one person');
select test.become_owner(), pg_temp.apply(81, 'aaabbbaaab', '2025-05-01');
select test.approve('g' || n) from generate_series(81, 90) n;
select test.become_owner();
update app_public.tasks set completed_at = '2025-05-15' where completed_at > '2025-03-01';
select app_private.close_equity_periods(), test.become('ada');
select results_eq($$select decided, until from unnest(app_public.equity_report('intake', 'group')) where value = '$total'$$,
  $$values (30, date '2025-06-30')$$, 'until more people are decided');

select test.fails(format($$select app_public.report_table('answers', (null, null, %L, null), '{"form": "intake"}'::jsonb || %L)$$, group_by, options), 'INVALID_INPUT', rule)
from (values
  (null, '{"field": "group", "splitField": "pets"}', 'not even an admin splits it by an answer that staff can read'),
  (null, '{"field": "pets", "splitField": "group"}', 'nor the other way round'),
  ('day', '{"field": "group"}', 'nor by period'),
  (null, '{"field": "group", "population": "submitted"}', 'nor counts it as it is submitted'),
  (null, '{"field": "income"}', 'a number has no sum or median'),
  (null, '{"field": "is_c"}', 'and what is calculated from it has no count')) v (group_by, options, rule);
select results_eq('select ref, is_for_reports_only, can_split from unnest(app_public.reportable_questions())',
  $$values ('group', true, false), ('pets', false, true)$$, 'the list of questions says the same');
select app_public.publish_form(test.program_asking('[{"ref": "group", "type": "yes_no", "title": "Group"}]') #> '{forms, 0}');
select test.fails($$select pg_temp.counts('submitted')$$, 'INVALID_INPUT', 'dropping the mark does not open the earlier answers');
