-- The expected figures are worked out from the dates below. The provider is in Los Angeles, where the clocks went
-- back on 6 November 2022 and forward on 12 March 2023.
select test.cast(test.matching_program());
select test.ready('hana', 'host'), test.ready('hal', 'host'), test.ready('hob', 'host'), test.add_person('hue', 'host');
select test.add_person(g, 'guest', 'cora') from unnest('{gil, gwen, gabe, twin}'::text[]) g;

create function test.stay(guest text, host text, since date, until date, went app_public.exit_destination) returns void language sql as $$
  with m as (
    insert into app_public.matches (provider_id, guest_id, host_id, status) values (test.provider(), test.id(guest), test.id(host), 'ended') returning id
  ), s as (
    insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, ended_on) select test.provider(), id, since, until, until from m returning id
  )
  insert into app_public.stay_exits (stay_id, provider_id, reason, destination) select id, test.provider(), 'other', went from s;
$$;

-- Each row as its cells, parted by |. A null is a dash.
create function test.cells(report text, keys text[], range app_public.report_range default ('2022-01-01', '2023-12-31', null, null), options jsonb default null)
returns text[] language sql as $$
  select array(
    select (select string_agg(coalesce(r ->> k, '-'), '|' order by n) from unnest(keys) with ordinality u (k, n))
    from jsonb_array_elements((app_public.report_table(report, range, options)).rows) r);
$$;
grant execute on function test.cells to public;

-- gia: 61 nights, a move, 59 nights, an exit after 120. She is back 6 months later to the day, for 10.
select test.stay('gia', 'hana', '2022-11-01', '2023-01-01', 'another_host'), test.stay('gia', 'hal', '2023-01-15', '2023-03-15', 'own_housing'),
  test.stay('gia', 'hal', '2023-09-15', '2023-09-25', 'unknown');
-- gus: 14 nights, beside gia for the first 12. He is back a day over 6 months later, for 2.
select test.stay('gus', 'hana', '2022-12-20', '2023-01-03', 'shelter'), test.stay('gus', 'hana', '2023-07-04', '2023-07-06', 'family_or_friends');
-- gil: 4 nights and 6. The second stay begins as the first ends, so that was a move whatever was chosen.
select test.stay('gil', 'hana', '2023-03-10', '2023-03-14', 'own_housing'), test.stay('gil', 'hal', '2023-03-14', '2023-03-20', 'other');
-- gwen's stay was entered afterwards, and began before her record did. She is back in the 19th month.
select test.stay('gwen', 'hal', '2022-06-01', '2022-06-05', 'supportive_housing'), test.stay('gwen', 'hal', '2024-01-01', '2024-01-02', 'other');

update app_public.enrollments e set created_at = v.at::timestamptz from (values
  ('gia', '2022-10-20 20:00Z'), ('gus', '2022-12-10 20:00Z'), ('gil', '2023-03-01 20:00Z'), ('twin', '2023-01-01 07:30Z'), ('gwen', '2022-07-01 20:00Z'),
  ('hana', '2022-02-01 20:00Z'), ('hal', '2022-03-01 20:00Z'), ('hob', '2023-01-01 07:30Z'), ('hue', '2023-01-01 08:30Z')) v (handle, at)
where e.person_id = test.id(v.handle);
update app_public.tasks t set opened_at = v.at::timestamptz from (values ('hana', '2022-04-01 20:00Z'), ('hal', '2022-05-01 20:00Z'), ('hob', '2023-02-01 20:00Z')) v (handle, at)
where t.id = test.main_task(v.handle, 'match');
insert into app_public.referrals (provider_id, form_id, status, is_own_request, language, created_at, person_id, decided_at)
select provider_id, id, 'linked', false, 'en', '2022-10-02 20:00Z', test.id('gia'), now() from app_public.forms where provider_id = test.provider() limit 1;
insert into app_public.invitations (provider_id, person_id, created_at, accepted_at) values (test.provider(), test.id('gus'), '2022-11-30 20:00Z', now());
select test.merge('gil', 'twin');
update app_public.people set status = 'deactivated' where id = test.id('hob');
insert into app_public.events (provider_id, person_id, kind, created_at) values (test.provider(), test.id('hob'), 'person_deactivated', '2023-06-01 20:00Z');
select test.become('carl');

-- gia 30 days from her referral, gus 20 from his invitation, gil 69 from her duplicate's enrollment on 31 December.
-- The mean is 119 / 3, and the 90th percentile four fifths of the way from 30 to 69.
select is(test.cells('time_to_bed', '{guests, not_measured, median_days, mean_days, p90_days}'), '{4|1|30|39.7|61.2}', 'time to a bed runs from the first contact of any kind');
select is(test.cells('time_to_bed', '{period, guests, median_days}', ('2022-01-01', '2023-12-31', 'year', 'UTC')), '{2022|3|25,2023|1|68}', 'in the days of the zone that is asked for');

-- Exits after 4, 14, 120, 10, 2 and 10 nights: 160 in all. gwen's, gia's first and gus's second are stable.
select is(test.cells('stays', '{exits, moves, stable, unknown, stable_share, median_nights, mean_nights}'), '{6|2|3|1|0.5000|10|26.7}', 'a move is no exit, and unknown is not stable');
select is(test.cells('stays', '{exits, moves, stable_share, median_nights}', ('2023-01-01', '2023-01-01', null, null)), '{0|1|-|-}', 'with moves only there is nothing to measure');
select alike((app_public.report_table('stays')).about, '%: Their own housing; Family or friends; Supportive housing; Housing with school or work. %', 'the report says what is stable');

select is(test.cells('returns', '{within, exits, returned, share, stable_exits, stable_returned}'),
  '{6 months|6|1|0.1667|3|1,12 months|6|2|0.3333|3|1,24 months|6|3|0.5000|3|2}', 'gia returns within 6 months, gus within 12 and gwen within 24');

-- hob enrolled on 31 December and hue an hour later, on 1 January. hue was never approved.
select is(test.cells('hosts', '{period, recruited, approved, active, hosting, lost}', ('2022-01-01', '2023-12-31', 'year', null)), '{2022|3|2|2|2|0,2023|1|1|2|2|1}', 'hosts by year');
select is(test.cells('hosts', '{period, active, lost}', ('2023-05-01', '2023-07-31', 'month', null)), '{2023-05|3|0,2023-06|2|1,2023-07|2|0}', 'a host is active until lost');

-- December: gia's 31 and gus's 12. March: hal has gia's 14 and gil's 6, both on the 14th.
select is(test.cells('host_nights', '{period, host, nights, home_nights, amount, note}', ('2022-11-01', '2023-03-31', null, null), '{"rate": "10.1"}'),
  '{2022-11|Hana|30|30|303.00|-,2022-12|Hana|43|31|434.30|-,2023-01|Hal|17|17|171.70|-,2023-01|Hana|2|2|20.20|-,2023-02|Hal|28|28|282.80|-,2023-03|Hal|20|19|202.00|-,2023-03|Hana|4|4|40.40|-}',
  'nights for each host and month, in exact money');
select is(test.cells('host_nights', '{amount}', ('2022-12-01', '2022-12-31', null, null), '{"rate": 0.07, "per": "home"}'), '{2.17}', 'a rate per home pays a shared night once');
select is(test.cells('host_nights', '{amount}', ('2022-11-01', '2022-11-30', null, null), '{"rate": "$25"}'), '{750.00}', 'a rate may be typed with its sign');
select is(test.cells('host_nights', '{nights, note}', ('2022-12-01', '2022-12-15', null, null)), '{15|The dates cover only part of this period.}', 'part of a month says so');
select is(array(select key from unnest((app_public.report_table('host_nights')).columns)), '{period, host, email, note, nights, home_nights}', 'without a rate there is no amount');
select ok((app_public.report_table('host_nights')).rows::text !~* ('gia|gus|' || test.id('gia')), 'no guest is named');
select test.fails(format($$select app_public.report_table('host_nights', null, %L)$$, o), 'INVALID_INPUT', o || ' is refused')
from unnest(array['{"rate": "1,50"}', '{"rate": -1}', '{"rate": "$"}', '{"rate": 1.005}', '{"rate": "NaN"}', '{"rate": [1]}', '{"rate": 1, "per": "room"}']) o;

-- 61 + 59 + 10 + 14 + 2 + 4 + 6 + 4 nights.
select is(test.cells('summary', '{guests_housed, nights, median_days_to_bed, median_nights, exits, stable_share, exits_6_months_ago, return_share, hosts_recruited, hosts_active, hosts_hosting, hosts_lost}',
  ('2022-01-01', '2023-12-31', 'month', null)), '{4|160|30|10|6|0.5000|6|0.1667|4|2|2|1}', 'the summary is one row of the same figures');
select test.become('sam');
select is(test.cells('summary', '{guests_housed, nights, exits, stable_share, hosts_active}'), '{0|0|0|-|0}', 'another provider counts none of it');
select is((app_public.report_table('host_nights')).rows, '[]', 'and sees no host');

-- gabe left 8 months ago, was back a month later, and has been with hana for the last 3 nights, one more than planned.
select test.become_owner();
select test.stay('gabe', 'hana', test.today() - 250, test.today() - 240, 'shelter'), test.stay('gabe', 'hana', test.today() - 210, test.today() - 200, 'another_host'),
  test.stay('gabe', 'hana', test.today() - 3, test.today() - 1, 'other');
update app_public.stays set ended_on = null where started_on = test.today() - 3;
select test.become('carl');
select is(test.cells('returns', '{exits, returned, share, too_recent}', (test.today() - 300, null, null, null)), '{1|1|1.0000|0,0|0|-|1,0|0|-|1}', 'an exit counts only once it is that long ago');
select is(test.cells('summary', '{exits, stable_share, exits_6_months_ago, return_share, withheld}', (test.today() - 300, null, null, null)),
  array['1|-|1|-|["stable_share", "return_share"]'], 'the board is not told what became of the only guest who left');
select is(test.cells('host_nights', '{nights, note}', (test.today() - 2, test.today() - 1, 'day', null)),
  '{1|-,1|A stay is past its planned end. Check that the guest is still there.}', 'a night beyond the plan is pointed out');
select test.become_owner();
select results_eq($$select app_private.stipend_note(null, ('', test.today() - n), ('-infinity', 'infinity', 'week', 'America/Los_Angeles'), false, false) from unnest('{6, 7}'::integer[]) n$$,
  $$values ('This period is not over.'), (null)$$, 'a period is not over until its last night is');
select test.become('carl');
select is((select sum((r ->> 'nights')::integer)::integer from jsonb_array_elements((app_public.report_table('host_nights')).rows) r),
  (select nights from unnest(app_public.nights_report())), 'the hosts'' nights add up to the nights report');

-- A blind review hides gus from carl.
select test.become_owner();
select app_private.publish_workflow_version(test.provider(), jsonb_set(test.matching_program() #> '{workflows, 0}', '{groups, 0, tasks, 0, review}', '[{"title": "Screening", "blind": true}]'));
select app_private.transition_enrollment(test.main_enrollment('gus'), 'enrollment_withdrawn');
select app_private.enroll(p) from app_public.people p where id = test.id('gus');
select test.become('carl');
select is(test.cells('host_nights', '{host, nights, suppressed}', ('2022-12-01', '2022-12-31', null, null)), '{Hana|31|-,Hidden by a blind review|-|true}', 'hidden stays have a row, which ties them to no host');
select alike((test.cells('host_nights', '{note}', ('2022-12-01', '2022-12-31', null, null)))[1], 'A blind review hides%', 'and the rest of the month is marked as incomplete');
select is(test.cells('time_to_bed', '{guests}'), '{3}', 'the other reports leave the hidden guest out');

select test.become_owner(), test.add_person('hanna', 'host'), test.merge('hanna', 'hana'), test.become('ada');
select is(test.cells('host_nights', '{host, nights, note}', ('2022-12-01', '2022-12-31', null, null)),
  '{Hanna|43|Two records were merged into this one. Check what was paid under the other.}', 'a merged host keeps their nights');
select is(test.cells('hosts', '{recruited, active}'), '{4|2}', 'and is one host');

create temporary table before as select n, test.cells(n, k::text[]) as cells, k::text[] from (values
  ('time_to_bed', '{guests, mean_days}'), ('stays', '{exits, mean_nights}'), ('returns', '{returned}'), ('hosts', '{recruited, approved, active, lost}'), ('host_nights', '{period}')) v (n, k);
select app_public.erase_person(test.id(h), h || '@example.org') from unnest('{gia, gus, hob, hal}'::text[]) h;
select is(test.cells(n, k), cells, 'erasure does not change ' || n) from before;
select is(test.cells('host_nights', '{host, email, nights}', ('2023-02-01', '2023-02-28', null, null)), '{An erased host|-|28}', 'an erased host keeps a row');
select is(test.cells('hosts', '{active, lost}', (test.today(), null, null, null)), '{1|1}', 'and is lost on the day of the erasure');
