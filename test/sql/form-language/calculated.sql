create function pg_temp.household() returns jsonb language sql as $$ select '[
  {"ref": "total", "type": "calculated", "as": "money", "calculate": {"sumRows": {"field": "yearly"}, "of": "adults"}},
  {"ref": "adults", "type": "repeat", "editableIf": {"not": {"field": "done", "op": "answered"}}, "fields": [
    {"ref": "works", "type": "yes_no"},
    {"ref": "earns", "type": "money", "max": 900, "visibleIf": {"field": "works", "op": "eq", "value": true}},
    {"ref": "yearly", "type": "calculated", "as": "money", "display": false, "calculate": {"multiply": [{"field": "earns"}, 12]}},
    {"ref": "share", "type": "calculated", "as": "number", "calculate": {"divide": [{"field": "yearly"}, {"field": "total"}]}}]},
  {"ref": "low", "type": "calculated", "as": "yes_no", "display": false, "calculate": {"field": "total", "op": "lt", "value": 2000}},
  {"ref": "help", "visibleIf": {"field": "low", "op": "eq", "value": true}},
  {"ref": "done"}]'::jsonb $$;

create temp table found as select test.after_saves(pg_temp.household(), '{"total": 5, "adults": [
  {"works": true, "earns": 100}, {"works": true, "earns": 300, "yearly": 1}, {"earns": 50}, {"works": true, "earns": 901}]}') as e;
select is(e -> 'answers', '{"total": 4800, "low": false, "adults": [
  {"works": true, "earns": 100, "yearly": 1200, "share": 0.25}, {"works": true, "earns": 300, "yearly": 3600, "share": 0.75},
  {"earns": 50}, {"works": true, "earns": 901}]}', 'values are worked out from valid, shown answers, whatever was sent for them')
from found;
select is(e -> 'visible_fields', '["total", "adults", "done"]', 'a field with display false is not drawn') from found;
select ok(e -> 'hidden_paths' ? 'adults[0].yearly' and e #> '{shown_answers, adults, 0}' ? 'yearly', 'but is submitted') from found;
select is(e #> '{progress, 0}', '{"ref": "main", "visible": true, "answered": 1, "total": 2, "problems": 1, "complete": false}',
  'a calculated field is no question') from found;
select is(test.shown_after(pg_temp.household(), '{}'), 'total adults help done', 'conditions read calculated values');

select lives_ok(format($$select app_private.merge_answers(
  test.compiled(pg_temp.household()), %1$L, '{}', %1$L, test.locale_in())$$,
  test.after_saves(pg_temp.household(), '{"adults": [{"works": true, "earns": 1}], "done": "x"}') -> 'answers'),
  'sending back the calculated values is no change to a read-only repeat');

select is(test.fault_paths(sketch::jsonb), paths, name)
from (values
  ('[{"ref": "a", "type": "calculated", "as": "number", "calculate": {"field": "b"}},
     {"ref": "b", "type": "calculated", "as": "number", "calculate": {"add": [{"field": "a"}, 1]}}]',
    '[0].calculate [1].calculate', 'calculations cannot depend on each other'),
  ('[{"ref": "a", "type": "number", "visibleIf": {"field": "b", "op": "answered"}},
     {"ref": "b", "type": "calculated", "as": "number", "calculate": {"field": "a"}}]',
    '[0].visibleIf [1].calculate', 'nor hide their own source'),
  ('[{"ref": "a", "type": "calculated", "as": "date", "calculate": 1, "required": true}]',
    '[0].calculate [0].required', 'the result has the stated type, and cannot be required'),
  ('[{"ref": "a", "type": "calculated", "as": "ssn", "calculate": "x"}]', '[0].as', 'only some types can be calculated'),
  ('[{"ref": "r", "type": "repeat", "fields": [{"ref": "c"}]},
     {"ref": "a", "type": "calculated", "as": "short_text", "calculate": {"field": "c"}}]',
    '[1].calculate.field', 'a cell is read from outside only over its rows'),
  ('[{"ref": "s", "type": "ssn"}, {"ref": "a", "type": "calculated", "as": "short_text", "calculate": {"field": "s"}}]',
    '[1].calculate', 'nothing is calculated from a social security number'),
  ('[{"ref": "s"}, {"ref": "a", "type": "calculated", "as": "short_text", "calculate": {"field": "s"}, "shareable": true}]',
    '[1].shareable', 'a value is shareable only if its sources are')
) t (sketch, paths, name);

select is(
  (select f.field - '{ref, type, title, as, calculate}'::text[] from app_private.form_fields(app_private.complete_form(test.whole_form(
    jsonb_build_array('{"ref": "s"}' || source::jsonb) || '[
      {"ref": "b", "type": "calculated", "as": "number", "calculate": {"field": "a"}},
      {"ref": "a", "type": "calculated", "as": "number", "calculate": {"length": {"field": "s"}}}]'))) f where f.ref = 'b'),
  marks::jsonb, format('what is calculated from %s, at any remove, is marked %s', source, marks))
from (values
  ('{}', '{}'), ('{"restricted": true}', '{"restricted": true}'), ('{"reportOnly": true}', '{"reportOnly": true}'),
  ('{"identifying": true}', '{"identifying": true}'), ('{"type": "email"}', '{"identifying": true}'),
  ('{"prefill": {"person": "name"}}', '{"identifying": true}')
) t (source, marks);

select throws_ok($$select test.fault_paths(jsonb_build_array(jsonb_build_object('ref', 'r', 'type', 'repeat', 'fields', (
  select jsonb_agg('{"type": "calculated", "as": "number", "calculate": {"sumRows": 1, "of": "r"}}' || jsonb_build_object('ref', n::text))
  from generate_series(1, 10) n))))$$, 'HH009', null, 'the work of a form is bounded');
