select test.cast(jsonb_set(test.program_asking('[
  {"ref": "story", "type": "long_text", "title": "Story", "default": "None yet"},
  {"ref": "begun", "type": "date", "title": "Begun", "default": "today"},
  {"ref": "debt", "type": "money", "title": "Debt", "restricted": true},
  {"ref": "race", "type": "short_text", "title": "Race", "reportOnly": true},
  {"ref": "twice", "type": "calculated", "as": "money", "title": "Twice {{debt}} {{race}}", "calculate": {"multiply": [{"field": "debt"}, 2]}},
  {"ref": "echo", "type": "calculated", "as": "short_text", "title": "Echo", "calculate": {"field": "race"}},
  {"ref": "days", "type": "calculated", "as": "number", "title": "Days", "calculate": {"daysBetween": [{"field": "begun"}, {"today": true}]}},
  {"ref": "late", "type": "short_text", "title": "Why late?", "required": true, "visibleIf": {"field": "days", "op": "gt", "value": 0}},
  {"ref": "sign", "type": "signature", "title": "Sign"}]'), '{forms, 0, quotes}', 'true'));

-- These two zones are always on different days.
create function test.set_day(zone text) returns void language sql security definer
as $$ update app_public.providers set time_zone = zone $$;
create function test.top_of(handle text) returns app_public.form_responses language sql security definer
as $$ select app_private.top_response(test.task(handle)) $$;
create function test.run_clean_up() returns void language sql security definer as $$ select app_private.clean_up() $$;
create function test.document_of(handle text) returns jsonb language sql security definer
as $$ select app_private.response_document(test.top_of(handle)) $$;
create function test.begin_today(handle text) returns void language sql as $$
  select test.set_day('Etc/GMT+11'), test.become(handle);
  select app_public.save_form_response(test.task(handle), jsonb_build_object('begun', (now() at time zone 'Etc/GMT+11')::date));
  select test.set_day('Etc/GMT-13');
$$;

create function test.publish_with(code text, list jsonb) returns app_public.forms language sql as $$
  select app_public.publish_form(jsonb_build_object('code', code, 'title', 'T', 'lists', jsonb_build_object('areas', list),
    'sections', '[{"ref": "s", "fields": [{"ref": "area", "type": "choice", "title": "Area", "list": "areas"}]}]'::jsonb));
$$;
grant execute on all functions in schema test to hosthome_api;

select test.become('gus');
select is((app_public.save_form_response(test.task('gus'), '{}')).answers - 'begun', '{"story": "None yet", "days": 0}',
  'a first draft starts with its defaults');
select is((app_public.save_form_response(test.task('gus'), '{"story": null}')).answers -> 'story', null, 'which can be cleared');

select test.begin_today('gus');
select is((app_public.save_form_response(test.task('gus'), '{}')).answers -> 'days', '1', 'any save on a new day works a draft out again');
select test.begin_today('gus'), test.run_clean_up();
select ok('late' = any ((test.top_of('gus')).visible_fields), 'and so does the worker');
select test.begin_today('gus');
select is((select r.status || ' ' || ('late' = any (r.visible_fields)) from app_public.submit_form_response(test.task('gus')) r),
  'draft true', 'a question that a new day brought up stops the submission, and is shown');

select test.submit('gia', answers => test.answers() || '{"debt": 21, "race": "Secret"}');
create temporary view seen with (security_invoker) as
select app_public.form_responses_readable_answers(r) - '{story, begun, sign}'::text[] as answers,
  app_public.form_responses_quoted_texts(r) #>> '{twice, title}' as title
from app_public.form_responses r where r.status = 'submitted';

select results_eq('table seen', $$values ('{"debt": 21, "twice": 42, "race": "Secret", "echo": "Secret", "days": 0}'::jsonb, 'Twice 21 Secret')$$,
  'the submission holds what was calculated');
select test.become('cora');
select results_eq('table seen', $$values ('{"debt": 21, "twice": 42, "days": 0}'::jsonb, 'Twice 21 …')$$,
  'staff get no answer for reports only by a calculation or a quote');
select results_eq('select twice, days from reporting.north__intake__v1', 'values (42::numeric, 0::numeric)', 'a flat view has typed columns');
select test.become('carl');
select results_eq('table seen', $$values ('{"days": 0}'::jsonb, 'Twice … …')$$, 'nor does another coordinator get a restricted one');
select is((select app_public.forms_localized_definition(f) #>> '{sections, 0, fields, 4, title}' from app_public.forms f where f.code = 'intake'),
  'Twice … …', 'the definition alone quotes nothing');
select ok(test.document_of('gia') -> 'blocks' @> '[{"label": "Twice 21 …", "value": "42.00"}]' and test.document_of('gia')::text !~ 'Secret',
  'the PDF has calculated values and quotes, and nothing for reports only');

select test.become('ada');
select test.fails($$select test.publish_with('borrower', '{"form": "lender"}')$$, 'INVALID_DEFINITION', 'a list is borrowed from a published form');
select test.publish_with('lender', '[{"value": "old", "label": "Old"}]'), test.publish_with('borrower', '{"form": "lender"}');
select test.publish_with('lender', '[{"value": "new", "label": "New"}]');
select app_public.publish_form_draft((app_public.draft_form(test.form('borrower'))).id);
select is(array(select f.definition #>> '{sections, 0, fields, 0, choices, 0, value}' from app_public.forms f where f.code = 'borrower' order by f.version),
  '{old, new}', 'a published form keeps the list as it was, and its next version takes the new one');
select test.become('sam');
select test.fails($$select test.publish_with('borrower', '{"form": "lender"}')$$, 'INVALID_DEFINITION', 'another provider cannot borrow it');
