-- The expected figures are worked out from the times below. The provider is in Los Angeles.
select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest'), test.ready('hana', 'host', '{"rooms": 2}');
select test.reach('gia', 'hana', 'ended'), test.reach('gus', 'hana', 'ended'), test.list_cases(), test.become_owner();

-- Gia stays over the end of summer time on 2 November 2025, and Gus over the year's end. Nobody stays in February.
update app_public.stays set started_on = '2025-10-30', ended_on = '2025-11-04' where match_id = test.match('gia');
update app_public.stays set started_on = '2025-12-30', ended_on = '2026-01-03' where match_id = test.match('gus');
-- 07:30 UTC on 1 January is still 2025 in Los Angeles.
update app_public.matches set created_at = '2026-01-01 07:30Z';
update app_public.enrollments set created_at = '2026-01-01 07:30Z' where person_id = test.id('gia');
-- Noon to noon across the clock change is 49 hours.
update app_public.tasks set opened_at = '2025-11-01 12:00 America/Los_Angeles', completed_at = '2025-11-03 12:00 America/Los_Angeles'
where id = test.main_task('gia', 'apply');

create function pg_temp.cells(name text, range app_public.report_range, options jsonb default null) returns jsonb language sql as $$
  select jsonb_agg(array(select r -> c.key from unnest(t.columns) c))
  from app_public.report_table(name, range, options) t, jsonb_array_elements(t.rows) r $$;
create function app_private.secret_report_layout(options jsonb) returns jsonb language sql as $$ select '{
  "role": "admin", "periods": "whole", "title": "Secret", "about": "Made up.", "options": ["size"],
  "columns": [{"key": "who", "unit": "text", "label": "Who"}, {"key": "n", "unit": "count", "label": "N"}]}'::jsonb $$;
create function app_private.secret_report_rows(range app_public.report_range, options jsonb) returns setof jsonb language sql as $$
  values ('{"who": "Few", "n": 2, "suppressed": true}'::jsonb), (jsonb_build_object('who', 'Many', 'n', options -> 'size')) $$;
grant execute on function pg_temp.cells to hosthome_api;
select test.become('carl');

-- October has the 30th and 31st, November the 1st to 3rd, December the 30th and 31st, January the 1st and 2nd.
select is(pg_temp.cells('nights', ('2025-09-15', '2026-02-10', 'month', null)),
  '[["2025-09", 0, 0], ["2025-10", 2, 1], ["2025-11", 3, 1], ["2025-12", 2, 1], ["2026-01", 2, 1], ["2026-02", 0, 0]]',
  'a month with no night is a row of zeros');
select is(pg_temp.cells('nights', ('2025-12-22', '2026-01-05', 'week', null)),
  '[["2025-W52", 0, 0], ["2026-W01", 4, 1], ["2026-W02", 0, 0]]', 'so is an ISO week, across the year''s end');
select is(pg_temp.cells('nights', null), '[[9, 2]]', 'an ungrouped table has no period');
select is(pg_temp.cells('exits', (null, '2026-01-31', 'month', null)),
  '[["2025-11", "Their own housing", 1], ["2025-12", null, 0], ["2026-01", "Their own housing", 1]]',
  'without a first day, periods run from the first that has something');
select is(pg_temp.cells('task_times', ('2025-11-02', '2025-11-03', 'day', null)) - 1, '[["2025-11-02", null, null, 0, null, null]]',
  'an empty period has no median');
select is(round((pg_temp.cells('task_times', ('2025-11-03', '2025-11-03', null, null)) #>> '{0, 3}')::numeric * 24, 6), 49.0,
  'days are the time that passed');
select is(pg_temp.cells('matches', ('2025-01-01', '2026-01-31', 'year', null)), '[["2025", 2, 0, 0, 2], ["2026", 0, 0, 0, 0]]',
  'years are the provider''s');
select is(pg_temp.cells('matches', ('2025-01-01', '2026-01-31', 'year', 'UTC')), '[["2025", 0, 0, 0, 0], ["2026", 2, 0, 0, 2]]',
  'or those of another zone');
select ok((app_public.report_table('funnel', ('2025-12-31', '2025-12-31', null, null))).rows
  @> '[{"role": "Guests", "ref": "onboarding", "reached": 1, "completed": 1}]', 'the funnel names its roles');
select is(pg_temp.cells('caseload', ('2020-01-01', '2020-01-31', 'day', null)),
  (select jsonb_agg(jsonb_build_array(coalesce(coordinator_name, 'No coordinator'), guests, hosts, staff_turn)) from unnest(app_public.caseload_report())),
  'a report of the present has no periods');
select is(pg_temp.cells('nights', (current_date + 2, '9999-12-31', 'day', null)), null, 'a period that has not begun has no row');

-- 2020 has 366 days and 2021 has 365, so the 1,000th day is the 269th of 2022.
select is(jsonb_array_length(pg_temp.cells('nights', ('2020-01-01', '2022-09-26', 'day', null))), 1000, '1,000 periods are given');
select test.fails($$select app_public.report_table('nights', ('2020-01-01', '2022-09-27', 'day', null))$$, 'LIMIT_EXCEEDED', 'and no more');
select test.fails($$select app_public.report_table('nope')$$, 'NOT_FOUND', 'a report must exist');
select test.fails($$select app_public.report_table('nights', null, '{"rate": 1}')$$, 'INVALID_INPUT', 'an unknown option is refused');
select test.fails($$select app_public.report_table('nights', null, '[]')$$, 'INVALID_INPUT', 'options are an object');
select test.fails($$select app_public.report_table('equity', null, '{"form": "x"}')$$, 'INVALID_INPUT', 'a required option must be given');
select test.fails(format($$select app_hidden.export_report('nights', 'csv', %L)$$, p), 'INVALID_INPUT', 'a download refuses ' || p)
from unnest(array['{"since": "3/4/2026"}', '{"until": "2026-02-30"}', '{"groupBy": "decade"}', '{"options": "{"}', '{"timeZone": "Mars"}']) p;

select ok(not exists (select from unnest(app_public.reports()) where name = 'secret'), 'a report for admins is not listed for a coordinator');
select test.fails($$select app_public.report_table('secret')$$, 'FORBIDDEN', 'who cannot run it');
select test.fails($$select app_hidden.export_report('secret', 'csv')$$, 'FORBIDDEN', 'or download it');
select test.become('ada');
select results_eq($$select name, takes_range, takes_grouping, required_options from unnest(app_public.reports()) where name in ('caseload', 'equity', 'secret')$$,
  $$values ('caseload', false, false, '{}'::text[]), ('equity', true, true, '{form, field}'), ('secret', true, false, '{}')$$,
  'two functions are enough to list a report');
select is(pg_temp.cells('secret', (null, null, 'month', null), '{"size": 7}'), '[["Few", null], ["Many", 7]]', 'a suppressed row loses its figures');
select is(app_hidden.export_report('secret', 'csv', '{"options": "{\"size\": 7}", "since": "2026-01-01", "until": ""}') #> '{sheets, 0, rows}',
  '[["Few", null, "So that nobody is identified"], ["Many", 7, null]]', 'and says so in a file');
select results_eq($$select actor_id, details from app_public.events where kind = 'export_started'$$,
  $$values (test.id('ada'), '{"what": "report", "report": "secret", "format": "csv", "since": "2026-01-01", "options": {"size": 7}}'::jsonb)$$,
  'a download is in the history');

select test.fails('select app_public.set_fiscal_year_start(13)', 'INVALID_INPUT', 'a fiscal year starts in a month');
select app_public.set_fiscal_year_start(7);
select is((select to_char(since, 'MM-DD') from unnest(app_public.report_presets()) where key = 'this_fiscal_year'), '07-01', 'presets follow the setting');
select test.become_owner();
select results_eq($$select key, since::text, until::text from app_private.presets_on('2024-03-31', 7)$$,
  $$values ('this_month', '2024-03-01', '2024-03-31'), ('last_month', '2024-02-01', '2024-02-29'),
    ('this_quarter', '2024-01-01', '2024-03-31'), ('last_quarter', '2023-10-01', '2023-12-31'),
    ('this_fiscal_year', '2023-07-01', '2024-06-30'), ('last_fiscal_year', '2022-07-01', '2023-06-30'),
    ('this_year', '2024-01-01', '2024-12-31'), ('last_year', '2023-01-01', '2023-12-31'), ('last_12_months', '2023-04-01', '2024-03-31')$$,
  'presets are whole months');
select results_eq($$select since::text, until::text from app_private.presets_on('2026-01-01', 2) where key in ('this_quarter', 'this_fiscal_year')$$,
  $$values ('2025-11-01', '2026-01-31'), ('2025-02-01', '2026-01-31')$$, 'quarters are those of the fiscal year');

update app_public.people set language = 'es' where id = test.id('cora');
select test.become('cora');
select results_eq($$select title, (columns[1]).label, rows #>> '{0, destination}' from app_public.report_table('exits')$$,
  $$values ('Adónde fueron los huéspedes', 'Destino', 'Vivienda propia')$$, 'words come in the caller''s language');
select test.become_owner();
select is_empty($$
  select t ->> 'en' from app_private.report_names() n, jsonb_path_query(app_private.report_layout(n), 'strict $.** ? (exists(@.en))') t
  except select text ->> 'en' from app_private.built_in_texts()$$, 'every word of every layout can be exported for translation');
