select test.cast(), test.become('cora');

-- In the United States the clocks go forward on 11 March 2096 and back on 4 November.
create function pg_temp.starts(first text, zone text, weeks integer default 1) returns text[] language sql as $$
  select array(
    select to_char(starts_at at time zone 'UTC', 'MM-DD HH24:MI')
    from app_public.offer_slots(first, 30, time_zone => zone, weeks => weeks));
$$;
grant execute on function pg_temp.starts to hosthome_api;

select is(pg_temp.starts('2096-03-05T09:00', 'America/Los_Angeles', 2), '{03-05 17:00, 03-12 16:00}',
  'a weekly series keeps its time on the clocks across daylight saving');
select is(pg_temp.starts('2096-06-01T09:00', 'Asia/Kathmandu'), '{06-01 03:15}', 'a time is read in the zone that is given');
select test.fails($$select pg_temp.starts('2096-03-11T02:30', 'America/New_York')$$, 'INVALID_INPUT', 'a skipped time is refused');
select test.fails($$select pg_temp.starts('2096-11-04T01:30', 'America/New_York')$$, 'INVALID_INPUT', 'a repeated time is refused');
select test.fails($$select pg_temp.starts('2096-04-01T01:45', 'Australia/Lord_Howe')$$, 'INVALID_INPUT',
  'so is one repeated by a half-hour change');
select test.fails($$select pg_temp.starts('2096-03-04T02:30', 'America/New_York', 2)$$, 'INVALID_INPUT',
  'a series that meets a skipped time is refused');
select is(pg_temp.starts('2096-11-04T01:30-04:00', 'America/New_York') || pg_temp.starts('2096-11-04T01:30-05:00', 'America/New_York'),
  '{11-04 05:30, 11-04 06:30}', 'an offset says which of the two is meant');
select is(pg_temp.starts('2096-03-11T03:00', 'America/New_York'), '{03-11 07:00}', 'the first time after the gap is accepted');

select pg_temp.starts('2096-03-05T09:00', 'America/Los_Angeles', 2);
select is((select count(*)::integer from app_public.slots), 6, 'a repeated offer makes no second slot');
select test.fails($$select pg_temp.starts('2096-03-05T12:15', 'America/New_York')$$, 'CONFLICT', 'one staff member''s slots cannot overlap');

select test.fails(format('select app_public.offer_slots(%s)', args), 'INVALID_INPUT', format('an offer with %s is refused', fault))
from (values
  ('no start', $$null, 30$$), ('a vague start', $$'tomorrow', 30$$), ('a day that does not exist', $$'2096-02-30T09:00', 30$$),
  ('an offset that does not exist', $$'2096-02-03T09:00+99:00', 30$$), ('a past start', $$'2020-01-01T09:00', 30$$),
  ('no length', $$test.day(2), null$$), ('no places', $$test.day(2), 30, capacity => 0$$),
  ('an endless series', $$test.day(2), 30, weeks => 53$$), ('an unknown zone', $$test.day(2), 30, time_zone => 'Mars/Olympus'$$),
  ('an abbreviation for a zone', $$test.day(2), 30, time_zone => 'CET'$$),
  ('a script for a link', $$test.day(2), 30, link => 'javascript:x'$$), ('a misspelt task', $$test.day(2), 30, 'intervew'$$),
  ('a form''s ref', $$test.day(2), 30, 'apply'$$), ('a role that has no meeting', $$test.day(2), 30, role => 'host'$$)
) t (fault, args);
select test.fails($$select app_public.offer_slots(test.day(2), 30, staff_id => test.id('gia'))$$, 'NOT_FOUND', 'only staff hold slots');
select test.fails($$select app_public.offer_slots(test.day(2), 30, person_id => test.id('sol'))$$, 'NOT_FOUND',
  'a slot cannot be kept for another provider''s person');

select test.skip_to('gia', 'interview'), test.skip_to('gus', 'interview'), test.clear_mail();
select app_public.offer_slots(test.day(2), 30, person_id => test.id('gia'), place => 'Library');
select is(array[test.mail('gia@example.org')::text, test.mail('gus@example.org')::text], array['{slots_offered}', '{}'],
  'only the person whom a slot is kept for hears of it');
select test.become('gus');
select is_empty($$select from app_public.slots where place = 'Library'$$, 'nobody else sees it');
select test.fails($$select test.book('gus', 'Library')$$, 'NOT_FOUND', 'nobody else books it');

select test.become_owner();
select is(app_private.time_in_words('2096-03-12 01:05Z', 'America/Los_Angeles'),
  '{"en": "Sunday, March 11, 2096 at 6:05 PM (America/Los Angeles)", "es": "domingo 11 de marzo de 2096, 18:05 h (America/Los Angeles)"}',
  'a time is told on the zone''s clocks, in each language');
