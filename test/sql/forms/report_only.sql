select test.cast();
select test.become('ada');

create function pg_temp.form(fields jsonb, more jsonb default '{}') returns jsonb language sql
as $$ select test.program_asking(fields) #> '{forms, 0}' || more $$;
create function pg_temp.origin(marked boolean default true) returns jsonb language sql as $$
  select jsonb_build_array('{"ref": "origin", "type": "choice", "title": "Origin",
    "choices": [{"value": "a", "label": "A"}, {"value": "b", "label": "B"}]}'::jsonb || jsonb_build_object('reportOnly', marked));
$$;
create function pg_temp.paths(faults app_public.definition_fault[]) returns text language sql
as $$ select coalesce(string_agg(replace(f.path, 'sections[0].fields', ''), ' ' order by f.path), '') from unnest(faults) f $$;

select is(pg_temp.paths(app_public.check_form(pg_temp.form(
  pg_temp.origin() || ('{"ref": "x", "type": "short_text", "title": "X"}' || c.field::jsonb)))), c.path, c.rule)
from (values
  ('{"visibleIf": {"field": "origin", "op": "answered"}}', '[1].visibleIf', 'the answer shows no field that staff read'),
  ('{"required": {"field": "origin", "op": "answered"}}', '[1].required', 'nor requires one'),
  ('{"editableIf": {"field": "origin", "op": "answered"}}', '[1].editableIf', 'nor locks one'),
  ('{"reportOnly": true, "visibleIf": {"field": "origin", "op": "answered"}}', '', 'but it may show its like'),
  ('{"reportOnly": true, "restricted": true}', '[1].reportOnly', 'the mark does not go with restricted'),
  ('{"reportOnly": true, "shareable": true}', '[1].reportOnly', 'nor with shareable'),
  ('{"reportOnly": true, "type": "file"}', '[1].reportOnly', 'nor on a file'),
  ('{"reportOnly": true, "type": "ssn"}', '[1].reportOnly', 'nor on a number that staff can reveal'),
  ('{"type": "repeat", "fields": [{"ref": "y", "type": "yes_no", "title": "Y", "reportOnly": true}]}',
    '[1].fields[0].reportOnly', 'nor inside a repeat')
) c (field, path, rule);
select is(pg_temp.paths(app_public.check_form(pg_temp.form(
  jsonb_set(pg_temp.origin(), '{0, jumps}', '[{"if": {"field": "origin", "op": "eq", "value": "a"}, "to": "$end"}]')
    || '{"ref": "x", "type": "yes_no", "title": "X"}'))), '[0].jumps[0]', 'the answer jumps over no field that staff read');
select is(pg_temp.paths(app_public.check_form(pg_temp.form(pg_temp.origin() || '{"ref": "x", "type": "yes_no", "title": "X"}',
  '{"rules": [{"message": "No", "if": {"all": [{"field": "origin", "op": "answered"}, {"field": "x", "op": "answered"}]}}]}'))),
  'rules[0]', 'and no rule ties it to one');

-- A workflow reads the field before it is marked.
create function pg_temp.rules() returns jsonb language sql as $$
  select '[{"ref": "sort", "on": "form_submitted", "task": "apply", "if": {"field": "origin", "op": "eq", "value": "a"},
    "do": [{"action": "add_note", "text": "Is A"}]}]'::jsonb $$;
select app_public.publish_form(pg_temp.form(pg_temp.origin(false)));
select test.join_with_rules('old', pg_temp.rules()), test.become('ada');
select is(pg_temp.paths(app_public.check_form(pg_temp.form(pg_temp.origin()))), '[0].reportOnly',
  'a field that the available workflow reads cannot be marked');
select app_public.publish_workflow(test.with_rules('[]'));
select app_public.publish_form(pg_temp.form(pg_temp.origin()));
select is(pg_temp.paths(app_public.check_workflow(test.with_rules(pg_temp.rules()))), 'actions[0].if.field',
  'a workflow cannot read a marked field');
select test.submit('old', answers => '{"origin": "a"}'), test.settle();
select is(test.runs('old'), 'sort:not_matched', 'and the rule of an older workflow finds it unanswered');
select is((select app_private.whole_answers(r) from app_public.form_responses r where r.id = test.response('old')),
  '{"origin": "a"}', 'while the reports have it');

select test.fails($$select test.decide('cora', 'old', 'request_changes', changes => array[('origin', 'Why?')::app_public.change_request])$$,
  'INVALID_INPUT', 'a reviewer cannot ask for it to be changed');

select test.become('ada');
select app_public.publish_form(jsonb_set(test.program() #> '{forms, 1}', '{sections, 0, fields}', '[
  {"ref": "open", "type": "short_text", "title": "Q", "restricted": true, "prefill": {"form": "intake", "field": "origin"}},
  {"ref": "closed", "type": "short_text", "title": "Q", "reportOnly": true, "prefill": {"form": "intake", "field": "origin"}}]'));
select test.skip_to('old', 'survey'), test.become('old');
select is((app_public.save_form_response(test.task('old', 'survey'), '{}')).answers, '{"closed": "a"}', 'it prefills only its like');

select test.become('ada');
create function pg_temp.import(origin text, dry_run boolean) returns integer language sql as $$
  select (app_public.create_people(array[jsonb_populate_record(null::app_public.new_person, jsonb_build_object(
    'name', 'Yan', 'email', 'yan@example.org', 'role', 'guest', 'answers', jsonb_build_object('origin', origin)))],
    'update', dry_run => dry_run)).updated;
$$;
select pg_temp.import('a', false);
select is(array[pg_temp.import('a', true), pg_temp.import('b', true)], '{1, 1}', 'an import does not confirm a guess');

create function pg_temp.match_faults() returns text language sql as $$
  select pg_temp.paths(app_public.check_match_rules('{"guestForm": "intake", "hostForm": "intake",
    "agreement": {"title": "T", "terms": "T"}, "rules": [
      {"ref": "pair", "kind": "exclusion", "reason": "R",
       "guest": {"field": "origin", "op": "answered"}, "host": {"not": {"field": "origin", "op": "answered"}}},
      {"ref": "same", "kind": "preference", "reason": "R", "shared": {"guest": "origin", "host": "origin"}}]}'));
$$;
select is(pg_temp.match_faults(), 'rules[0].guest.field rules[0].host.not.field rules[1].shared.guest rules[1].shared.host',
  'no match rule reads it');
select app_public.publish_form(pg_temp.form(pg_temp.origin(false)));
select isnt(pg_temp.match_faults(), '', 'even once the mark is dropped, as people are matched on the version they answered');

-- The default applications of release 0.1.0, which have no mark.
select app_public.publish_form(pg_temp.form('[]', '{"sections": [{"ref": "demographics", "fields": [
  {"ref": "gender", "type": "short_text", "title": "Q", "identifying": true},
  {"ref": "race_ethnicity", "type": "short_text", "title": "Q", "reportOnly": false}]}]}'));
select test.submit('gia', answers => '{"gender": "Woman", "race_ethnicity": "Asian"}'), test.become('cora');
select results_eq(
  $$select m.answers, m.visible_fields, m.withheld_fields from app_public.reviews r, app_public.reviews_material(r) m
    where r.id = test.review('gia')$$,
  $$values ('{"race_ethnicity": "Asian"}'::jsonb, '{race_ethnicity}'::text[], '{}'::text[])$$,
  'unmarked gender and race under demographics stay out of a review, unless the form says otherwise');
