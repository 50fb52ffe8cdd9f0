select test.cast();
select test.become_owner();
-- Los Angeles is 8 hours behind UTC, and 7 from 8 March 2026.
insert into app_public.notes (provider_id, person_id, author_id, text, kind, channel, reached, occurred_at, minutes)
select p.provider_id, p.id, test.id(author), '', kind::app_public.contact_kind, channel::app_public.contact_medium, reached, at::timestamptz, minutes
from (values
  ('gia', 'cora', 'catch_up', 'phone', true, '2026-01-01 07:59Z', 30),       -- 31 December, 23:59
  ('gia', 'cora', 'catch_up', 'phone', true, '2026-01-01 08:00Z', 45),       -- 1 January, 00:00
  ('gia', 'carl', 'crisis', 'in_person', true, '2026-01-20 20:00Z', 90),
  ('gus', 'cora', 'catch_up', 'phone', false, '2026-01-21 20:00Z', null),
  ('gus', 'cora', 'someone_else', 'phone', false, '2026-04-01 06:59Z', 15),  -- 31 March, 23:59
  ('gus', 'carl', 'catch_up', 'text', true, '2026-04-01 07:00Z', 6),         -- 1 April, 00:00
  ('sol', 'sam', 'catch_up', 'phone', true, '2026-01-10 20:00Z', 600)        -- Another provider's
) c (person, author, kind, channel, reached, at, minutes) join app_public.people p on p.id = test.id(person);

create function test.figures(range app_public.report_range, split text default null) returns text[] language sql as $$
  select array(
    select concat_ws(' ', r ->> 'period', r ->> split, r -> 'contacts', r -> 'reached', r -> 'people', (r -> 'hours')::float)
    from jsonb_array_elements((app_public.report_table('contacts', range, jsonb_strip_nulls(jsonb_build_object('by', split)))).rows) r);
$$;
grant execute on function test.figures to hosthome_api;

select test.become('cora');
select app_public.add_note(test.id('gia'), 'No contact'), app_public.retract_note((app_public.log_contact(test.id('gia'), 'phone', true, minutes => 60)).id);

-- January has 45 + 90 minutes, and reached only gia.
select is(test.figures(('2025-12-01', '2026-04-30', 'month', 'America/Los_Angeles')),
  '{2025-12 1 1 1 0.5, 2026-01 3 2 1 2.25, 2026-02 0 0 0 0, 2026-03 1 0 0 0.25, 2026-04 1 1 1 0.1}', 'contacts fall in the month of the zone');
-- 30 + 45 + 90 + 15 + 6 = 186 minutes.
select is(test.figures(null), '{6 4 2 3.1}', 'a plain note, a retracted contact and another provider''s do not count');
select is(test.figures(null, 'channel'), '{Phone call 4 2 1 1.5, In person 1 1 1 1.5, Text or message 1 1 1 0.1}', 'by channel');
select is(test.figures(null, 'kind'), '{Catching up 4 3 2 1.35, A crisis 1 1 1 1.5, "With someone else, about them 1 0 0 0.25"}', 'by kind');
select is(test.figures(null, 'staff'), '{Cora 4 2 1 1.5, Carl 2 2 2 1.6}', 'by staff member');
select test.fails($$select test.figures(null, 'mood')$$, 'INVALID_INPUT', 'an unknown split is refused');

select test.become('ada');
select app_public.erase_person(id, email) from app_public.people where id = test.id('gia');
select is(test.figures(null), '{6 4 2 3.1}', 'an erased person still counts');
