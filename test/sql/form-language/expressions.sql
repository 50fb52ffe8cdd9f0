create temp table known as select '{
  "text": {"type": "short_text"}, "n": {"type": "number"}, "day": {"type": "date"}, "at": {"type": "time"},
  "flag": {"type": "yes_no"}, "home": {"type": "address"}, "none": {"type": "number"}, "huge": {"type": "number"},
  "old": {"type": "date"}, "one": {"type": "choice", "choices": [{"value": "a"}, {"value": "b"}]},
  "many": {"type": "choice", "multiple": true, "choices": [{"value": "a"}, {"value": "b"}]},
  "pets": {"type": "repeat", "fields": [{"ref": "name", "type": "short_text"}, {"ref": "kg", "type": "number"}]}
}'::jsonb as fields, '{
  "text": "Año", "n": 7, "day": "2007-06-16", "at": "09:30", "flag": false, "home": {"city": "Reno"}, "huge": 1e300,
  "old": "2020-13-45", "one": "b", "many": ["a", "b"], "pets": [{"name": "Mo", "kg": 2.5}, {"kg": 9}, {"name": "Bo"}]
}'::jsonb as answers;

create function pg_temp.faults(value jsonb) returns text language sql as $$
  select string_agg(f.path, ' ')
  from known k, unnest((app_private.check_value(value, '{number,text,date,time,boolean}', k.fields, 'x', false)).faults) f;
$$;

select is(
  coalesce(pg_temp.faults(value::jsonb),
    app_private.work_out(app_private.compile_formula(value::jsonb, k.fields), k.answers, null, '2025-06-15')::text, 'blank'),
  result, format('%s is %s', value, result))
from known k, (values
  ('{"age": {"field": "day"}}', '17'),
  ('{"age": "2007-06-15"}', '18'),
  ('{"age": {"field": "old"}}', 'blank'),
  ('{"daysBetween": [{"today": true}, "2025-06-01"]}', '-14'),
  ('{"addDays": ["2024-02-28", 2]}', '"2024-03-01"'),
  ('{"addDays": [{"field": "day"}, {"field": "huge"}]}', 'blank'),
  ('{"addDays": ["0001-01-01", -1]}', 'blank'),
  ('{"add": [0.1, 0.2, {"field": "n"}]}', '7.3'),
  ('{"add": [1, {"field": "none"}]}', 'blank'),
  ('{"add": [1, {"coalesce": [{"field": "none"}, 0]}]}', '1'),
  ('{"subtract": [1, {"field": "huge"}]}', 'blank'),
  ('{"multiply": [1e14, 1e14]}', 'blank'),
  ('{"divide": [2, 3]}', '0.666666666667'),
  ('{"divide": [1, 0]}', 'blank'),
  ('{"divide": [1, 1e-300]}', 'blank'),
  ('{"remainder": [-7, 2]}', '-1'),
  ('{"remainder": [7, 0]}', 'blank'),
  ('{"round": [-2.5, 0]}', '-3'),
  ('{"round": [1.25, 1e14]}', '1.25'),
  ('{"truncate": -2.7}', '-2'),
  ('{"min": [{"field": "none"}, 10, 9]}', '9'),
  ('{"max": ["2001-01-01", {"field": "day"}]}', '"2007-06-16"'),
  ('{"length": {"field": "text"}}', '3'),
  ('{"length": {"field": "home", "part": "line2"}}', '0'),
  ('{"count": {"field": "many"}}', '2'),
  ('{"count": {"field": "pets"}}', '3'),
  ('{"concat": [{"field": "text"}, " ", {"field": "none"}, 1.50, " ", {"field": "many"}]}', '"Año 1.5 a b"'),
  ('{"text": {"field": "none"}}', 'blank'),
  ('{"number": "2.50"}', '2.5'),
  ('{"number": "NaN"}', 'blank'),
  ('{"number": {"field": "one", "op": "eq", "value": "b"}}', '1'),
  ('{"if": {"field": "flag", "op": "eq", "value": true}, "then": 1}', 'blank'),
  ('{"if": {"field": "flag", "op": "eq", "value": true}, "then": "", "else": {"field": "n"}}', '7'),
  ('{"sumRows": {"multiply": [{"field": "kg"}, {"field": "n"}]}, "of": "pets"}', '80.5'),
  ('{"joinRows": {"field": "name"}, "of": "pets"}', '"Mo, Bo"'),
  ('{"countRows": {"field": "kg", "op": "gt", "value": {"field": "n"}}, "of": "pets"}', '1'),
  ('{"anyRow": {"field": "name", "op": "eq", "value": "Bo"}, "of": "pets"}', 'true'),
  ('{"everyRow": {"field": "name", "op": "answered"}, "of": "pets"}', 'false'),
  ('{"field": "n", "op": "ne", "value": {"field": "none"}}', 'false'),
  ('{"field": "one", "op": "in", "value": {"field": "many"}}', 'true'),
  ('{"field": "many", "op": "contains", "value": {"field": "one"}}', 'true'),
  ('{"field": "at", "op": "lt", "value": "10:00"}', 'true'),
  ('{"field": "home", "part": "city", "op": "startsWith", "value": "Re"}', 'true'),
  ('{"left": {"divide": [1, 0]}, "op": "answered", "value": false}', 'true'),
  ('{"concat": ["''); select 1; --", "\") || $.x"]}', '"''); select 1; --\") || $.x"')
) t (value, result);

select is(pg_temp.faults(value::jsonb), path, format('%s is at fault in %s', value, path))
from (values
  ('{"add": [1, "2"]}', 'x.add[1]'),
  ('{"add": [1]}', 'x.add'),
  ('{"subtract": [1, 2, 3]}', 'x.subtract'),
  ('{"add": [1, 2], "multiply": [1, 2]}', 'x.multiply'),
  ('{"sqrt": 4}', 'x'),
  ('{"age": "2025-02-30"}', 'x.age'),
  ('{"age": [{"field": "day"}]}', 'x.age'),
  ('{"count": {"field": "one"}}', 'x.count'),
  ('{"coalesce": [{"field": "n"}, {"field": "day"}]}', 'x.coalesce[1]'),
  ('{"if": true, "then": 1}', 'x.if'),
  ('{"if": {"field": "n", "op": "answered"}, "else": 1}', 'x.then'),
  ('{"field": "text", "part": "city"}', 'x.part'),
  ('{"field": "home", "part": "planet"}', 'x.part'),
  ('{"field": "kg"}', 'x.field'),
  ('{"field": "n", "op": "eq", "value": {"field": "day"}}', 'x.value'),
  ('{"field": "n", "left": 1, "op": "eq", "value": 1}', 'x.field'),
  ('{"left": {"length": {"field": "text"}}, "op": "contains", "value": 1}', 'x.op'),
  ('{"field": "at", "op": "lt", "value": "9:30"}', 'x.value'),
  ('{"sumRows": 1, "of": "n"}', 'x.of'),
  ('{"sumRows": {"sumRows": 1, "of": "pets"}, "of": "pets"}', 'x.sumRows.sumRows')
) t (value, path);

select lives_ok(format($$
  select app_private.form_faults(test.whole_form(jsonb_build_array(
    '{"ref": "r", "type": "repeat", "fields": [{"ref": "c"}]}'::jsonb,
    jsonb_build_object('ref', 'q', 'type', 'calculated', 'as', 'number', 'calculate', e, 'visibleIf', e))))
  from jsonb_array_elements('[null, 1, "field", "not", [], ["all"], [1, 2], {}, {"field": 1}, {"field": "r"}]') j,
    jsonb_array_elements('[{}, {"of": "r"}, {"op": "eq", "field": "q"}, {"then": 1}]') o,
    lateral (values (j), (o || jsonb_build_object(%L, j))) v (e)$$, key),
  format('any JSON under "%s" is checked without an error', key))
from unnest('{left, value, if, not, anyRow, sumRows, of, part, min, age}'::text[]) key;

select is(test.answer_outcome('{"type": "time", "min": "00:15", "max": "22:00"}', to_jsonb(typed)), outcome,
  format('the time %s is %s', typed, outcome))
from (values
  ('9:30', '"09:30"'), ('9:30 PM', '"21:30"'), ('9 p. m.', '"21:00"'), ('12:20am', '"00:20"'), ('12 pm', '"12:00"'),
  ('21:30:59', '"21:30"'), ('9', 'INVALID_TIME'), ('24:00', 'INVALID_TIME'), ('13 pm', 'INVALID_TIME'),
  ('0.25', 'INVALID_TIME'), ('0:10', 'TOO_EARLY'), ('22:01', 'TOO_LATE')
) t (typed, outcome);
