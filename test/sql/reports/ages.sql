-- Everyone stays through March 2023. Five turn 18 on its second day, five turn 21 on its first, and six are 19.
select test.cast(test.matching_program());
select test.add_person('hue', 'host');
create temporary table born as
select 'g' || n as handle, (case when n <= 5 then '2005-03-02' when n <= 10 then '2002-03-01' else '2004-01-01' end)::date as day
from generate_series(1, 16) n;
select test.add_person(handle, 'guest', 'cora') from born;
insert into app_public.personal_details (provider_id, person_id, birth_date) select test.provider(), test.id(handle), day from born
on conflict (person_id, provider_id) do update set birth_date = excluded.birth_date;

create function pg_temp.stay(guest text, since date, until date) returns void language sql as $$
  with m as (
    insert into app_public.matches (provider_id, guest_id, host_id, status) values (test.provider(), test.id(guest), test.id('hue'), 'ended') returning id)
  insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, ended_on) select test.provider(), id, since, until, until from m;
$$;
select pg_temp.stay(handle, '2023-03-01', '2023-04-01') from born;
select pg_temp.stay('g1', '2023-06-01', '2023-06-10');

create function test.ages(since date, until date default '2023-12-31') returns text language sql as $$
  select string_agg(coalesce(r ->> 'guests', '-'), ' ' order by n)
  from jsonb_array_elements((app_public.report_table('ages', (since, until, null, null))).rows) with ordinality u (r, n);
$$;
grant execute on function test.ages to public;
select test.become('ada');

select is(test.ages('2023-01-01'), '5 6 5 0 0 16', 'a guest counts once, at their age on their first night');
select is(test.ages('2023-03-02'), '0 11 5 0 0 16', 'which is the first within the chosen days');
select is((app_public.report_table('summary')).rows #>> '{0, guests_housed}', '16', 'the summary has the same total');
select is(test.ages('2023-06-01'), '- - - - - 1', 'the age of a lone guest is withheld');
select is(test.ages('2022-01-01', '2022-12-31'), null, 'days without guests have no rows');

select app_public.erase_person(test.id('g16'), 'g16@example.org');
select is(test.ages('2023-01-01'), '- 5 5 - - 16', 'an erased guest still counts, and a small group cannot be found by subtracting');
