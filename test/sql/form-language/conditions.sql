create temp table known as select '{
  "text": {"type": "short_text"}, "n": {"type": "number"}, "day": {"type": "date"}, "flag": {"type": "yes_no"},
  "mail": {"type": "email"}, "home": {"type": "address"}, "note": {"type": "statement"},
  "one": {"type": "choice", "choices": [{"value": "a"}, {"value": "b"}]},
  "many": {"type": "choice", "multiple": true, "choices": [{"value": "a"}, {"value": "b"}, {"value": "c"}]}
}'::jsonb as fields;

create function pg_temp.holds(condition jsonb, answers jsonb) returns boolean language sql as $$
  select app_private.holds(app_private.compile_condition(condition, k.fields), answers, null)
  from known k where not exists (select from app_private.condition_faults(condition, k.fields, 'if'));
$$;

select is(
  array[pg_temp.holds(c, jsonb_build_object(ref, hit::jsonb)), pg_temp.holds(c, jsonb_build_object(ref, miss::jsonb)),
    pg_temp.holds(c, '{}'), pg_temp.holds(c, jsonb_build_object(ref, null))],
  '{t,f,f,f}', format('%s %s %s holds for %s, but not for %s or when unanswered', ref, op, value, hit, miss))
from (values
  ('n', 'eq', '0', '0.0', '1'),
  ('n', 'ne', '-1', '0', '-1'),
  ('n', 'lt', '18', '17.9', '18'),
  ('n', 'lte', '18', '18', '19'),
  ('n', 'gt', '18', '19', '18'),
  ('n', 'gte', '18', '18', '"19"'),
  ('n', 'in', '[1, 2]', '2', '3'),
  ('day', 'lt', '"2005-01-01"', '"2004-12-31"', '"2005-01-01"'),
  ('flag', 'eq', 'false', 'false', 'true'),
  ('flag', 'answered', 'true', 'false', 'null'),
  ('text', 'eq', '"e\u0301\"\\\n%s"', '"é\"\\\n%s"', '"e"'),
  ('text', 'contains', '".*("', '"a.*(b"', '"ab"'),
  ('text', 'startsWith', '"90"', '"90210"', '"190"'),
  ('one', 'ne', '"a"', '"b"', '"a"'),
  ('one', 'in', '["a"]', '"a"', '"b"'),
  ('many', 'contains', '"a"', '["b", "a"]', '["b"]'),
  ('many', 'in', '["a", "b"]', '["b", "c"]', '["c"]'),
  ('many', 'eq', '["a", "b"]', '["b", "a"]', '["a", "b", "c"]'),
  ('many', 'ne', '["a", "b"]', '["a"]', '["b", "a"]'),
  ('home', 'answered', 'true', '{"city": "X"}', 'null')
) t (ref, op, value, hit, miss), jsonb_build_object('field', ref, 'op', op, 'value', value::jsonb) c;

select is(pg_temp.holds(condition::jsonb, '{"n": 1}'), holds, name)
from (values
  ('{"not": {"field": "flag", "op": "eq", "value": true}}', true, 'not of an unanswered comparison is true'),
  ('{"field": "flag", "op": "answered", "value": false}', true, 'answered false holds for an unanswered field'),
  ('{"all": [{"field": "n", "op": "answered"}, {"field": "flag", "op": "answered"}]}', false, 'all needs every part'),
  ('{"any": [{"field": "flag", "op": "answered"}, {"field": "n", "op": "answered"}]}', true, 'any needs one part'),
  ('{"all": [{"any": [{"field": "n", "op": "answered"}, {"field": "n", "op": "answered"}]}, {"field": "flag", "op": "answered"}]}',
    false, 'nesting is kept')
) t (condition, holds, name);

select is((select string_agg(f.path, ' ') from known k, app_private.condition_faults(condition::jsonb, k.fields, 'if') f),
  path, format('%s is a fault at %s', condition, path))
from (values
  ('null', 'if'),
  ('{}', 'if.field if.op'),
  ('{"all": []}', 'if.all'),
  ('{"any": {}}', 'if.any'),
  ('{"all": [1], "any": []}', 'if.any if.all[0]'),
  ('{"not": {"any": [{"field": "nope", "op": "answered"}]}}', 'if.not.any[0].field'),
  ('{"field": "n", "op": "like", "value": 1}', 'if.op'),
  ('{"field": "text", "op": "lt", "value": "a"}', 'if.op'),
  ('{"field": "home", "op": "eq", "value": "a"}', 'if.op'),
  ('{"field": "note", "op": "answered"}', 'if.field'),
  ('{"field": "n", "op": "eq"}', 'if.value'),
  ('{"field": "n", "op": "eq", "value": "1"}', 'if.value'),
  ('{"field": "n", "op": "in", "value": 1}', 'if.value'),
  ('{"field": "n", "op": "answered", "value": 1}', 'if.value'),
  ('{"field": "day", "op": "lt", "value": "11/22/2005"}', 'if.value'),
  ('{"field": "mail", "op": "eq", "value": "Ann@example.org"}', 'if.value'),
  ('{"field": "text", "op": "contains", "value": ""}', 'if.value'),
  ('{"field": "one", "op": "in", "value": ["a", "z"]}', 'if.value[1]'),
  ('{"field": "many", "op": "eq", "value": "a"}', 'if.value')
) t (condition, path);

select set_eq($$select app_private.condition_refs('{"all": [{"field": "a"}, {"not": {"any": [{"field": "b"}, {"field": "a"}]}}]}')$$,
  '{a,b}'::text[], 'the refs of a condition are found at any depth');

create function pg_temp.nested(depth integer) returns jsonb language sql as $$
  select (repeat('{"not":', depth - 1) || '{"field": "n", "op": "answered"}' || repeat('}', depth - 1))::jsonb;
$$;
select is(pg_temp.holds(pg_temp.nested(20), '{}'), true, 'a condition may be 20 deep');
select throws_ok($$select pg_temp.holds(pg_temp.nested(21), '{}')$$, 'HH009', null, 'a condition may not be 21 deep');

select is(
  test.shown_after(
    jsonb_build_array(jsonb_build_object('ref', ref),
      jsonb_build_object('ref', 'then', 'visibleIf', jsonb_build_object('field', ref, 'op', 'eq', 'value', 'x'))),
    jsonb_build_object(ref, 'x')),
  ref || ' then', format('%s works as a ref', ref))
from unnest(array['a"b', 'a\', 'it''s', '%s %1$s', '$.a[0]', '{a,b}', 'NULL', 'reason', '¿Dónde? 🏠']) ref;
