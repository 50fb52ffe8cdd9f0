select test.cast(), test.become('cora');
create function pg_temp.states(times app_public.planned_time[]) returns text language sql
as $$ select string_agg(t.clock || ' ' || t.state, ', ') from unnest(times) t $$;
create function pg_temp.count() returns integer language sql as $$ select count(*)::integer from app_public.slots $$;

select is(
  array(select to_char(day, 'MM-DD ') || clock from unnest(app_public.preview_slot_range('2091-01-03', '09:00', 45, '10:45', 15, '{1, 3}', 2))),
  '{01-03 09:00, 01-03 10:00, 01-08 09:00, 01-08 10:00, 01-10 09:00, 01-10 10:00, 01-15 09:00, 01-15 10:00}',
  'a range fills the chosen days for whole weeks from its first, and its last time may end at the end');
select is(pg_temp.count(), 0, 'a preview offers nothing');

select app_public.offer_slots('2091-01-03T10:30', 20);
select is(pg_temp.states(app_public.offer_slot_range('2091-01-03', '09:00', 60, '12:00')), '09:00 new, 10:00 clashes, 11:00 new', 'a clash is named, and the rest is offered');
select is(pg_temp.states(app_public.offer_slot_range('2091-01-03', '09:00', 60, '12:00')),
  '09:00 already_offered, 10:00 clashes, 11:00 already_offered', 'a retry names what is there');
select is(pg_temp.count(), 3, 'and doubles nothing');
select test.fails($$select app_public.offer_slot_range('2091-01-03', '09:00', 60, place => 'Elsewhere')$$, 'CONFLICT', 'a range of which nothing can be offered is refused');
select is(pg_temp.states(app_public.offer_slot_range(current_date - 3, '12:00', 30, weeks => 2)), '12:00 past, 12:00 new', 'a time that has passed is named');

select is(
  array(select to_char(starts_at at time zone 'UTC', 'HH24:MI')
    from unnest(app_public.offer_slot_range('2091-03-04', '09:00', 30, weeks => 2, time_zone => 'America/Los_Angeles'))),
  '{17:00, 16:00}', 'a range keeps its time on the clocks across daylight saving');
select is(pg_temp.states(app_public.offer_slot_range('2091-03-11', '01:30', 45, '04:30', time_zone => 'America/Los_Angeles')),
  '01:30 new, 02:15 clocks_skip, 03:00 clashes, 03:45 new', 'as the clocks go forward, a skipped time and an overrun one are named');
select is(pg_temp.states(app_public.offer_slot_range('2091-11-04', '00:00', 60, '03:00', time_zone => 'America/Los_Angeles')),
  '00:00 new, 01:00 clocks_repeat, 02:00 new', 'and as they go back, a time that comes twice');

select test.fails(format($$select app_public.offer_slot_range('2091-06-01', %s)$$, arguments), 'INVALID_INPUT', 'refused: ' || arguments)
from unnest(array[
  $$'9am', 30$$, $$'09:00', 0$$, $$'09:00', 30, '09:29'$$, $$'09:00', 30, '08:00'$$, $$'09:00', 30, '10:00', -30$$,
  $$'09:00', 30, weekdays => '{}'$$, $$'09:00', 30, weekdays => '{0}'$$, $$'09:00', 30, weeks => 0$$,
  $$'09:00', 30, '17:00', weeks => 52$$]) arguments;
select test.fails($$select app_public.preview_slot_range('2091-06-01', '09:00', 30, staff_id => test.id('sam'))$$, 'NOT_FOUND', 'another provider''s staff hold no slot');
