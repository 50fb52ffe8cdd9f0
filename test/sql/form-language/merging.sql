create temp table sketches (name text, sketch jsonb);
create function pg_temp.form(name text) returns jsonb language sql as $$ select sketch from sketches s where s.name = form.name $$;

insert into sketches values
  ('plain', '[{"ref": "a"}, {"ref": "n", "type": "number"}, {"ref": "note", "type": "statement"}, {"ref": "sign", "type": "signature"},
    {"ref": "r", "type": "repeat", "fields": [{"ref": "c"}, {"ref": "initials", "type": "signature"}]}]'),
  ('locks', '[{"ref": "open", "type": "yes_no"},
    {"ref": "a", "editableIf": {"field": "open", "op": "eq", "value": true}},
    {"ref": "once", "editableIf": {"field": "once", "op": "answered", "value": false}},
    {"ref": "r", "type": "repeat", "fields": [{"ref": "free"}, {"ref": "c", "editableIf": {"field": "open", "op": "eq", "value": true}}]}]'),
  ('fixed', '[{"ref": "open", "type": "yes_no"}, {"ref": "r", "type": "repeat",
    "fields": [{"ref": "c", "default": "1", "editableIf": {"field": "open", "op": "eq", "value": true}}]}]'),
  ('linear', '{"linear": true, "sections": [
    {"ref": "one", "fields": [{"ref": "a", "required": true}]}, {"ref": "two", "fields": [{"ref": "b", "required": true}]}]}');

select is(test.after_saves(pg_temp.form(form), saves::jsonb) -> 'answers', answers::jsonb, name)
from (values
  ('plain', '[{"a": "x"}, {"n": 1}]', '{"a": "x", "n": 1}', 'two saves of different fields both survive'),
  ('plain', '[{"a": "x", "n": 1, "r": [{}]}, {"a": " ", "n": null, "r": []}]', '{}', 'null or a blank clears a field'),
  ('locks', '{"open": true, "a": "x"}', '{"open": true, "a": "x"}', 'one save may unlock a field and fill it'),
  ('locks', '[{"open": true}, {"open": false, "a": "x"}]', '{"open": false, "a": "x"}', 'one save may fill a field and lock it'),
  ('locks', '[{"once": "x"}, {"once": " x ", "a": null}]', '{"once": "x"}', 'sending a read-only value again is harmless'),
  ('locks', '[{"open": true, "r": [{"c": "1"}, {"c": "2"}]}, {"open": null}, {"r": [{"c": "2", "free": "x"}]}]',
    '{"r": [{"c": "2", "free": "x"}]}', 'a read-only cell may move up when a row is removed'),
  ('fixed', '{"r": [{"c": "1"}]}', '{"r": [{"c": "1"}]}', 'a new row may start with the default of a read-only cell'),
  ('linear', '{"a": "x", "b": "y"}', '{"a": "x", "b": "y"}', 'one save may finish a section and begin the next'),
  ('linear', '[{"a": "x", "b": "y"}, {"a": null, "b": "y"}]', '{"b": "y"}', 'an earlier section of a linear form stays open')
) c (form, saves, answers, name);

select throws_ok(format('select test.after_saves(%L, %L)', pg_temp.form(form), saves), state, null, name)
from (values
  ('plain', '{"nope": null}', 'HH006', 'an unknown ref is refused'),
  ('plain', '{"c": "x"}', 'HH006', 'a cell is not a field of the form'),
  ('plain', '{"r": [{"nope": 1}]}', 'HH006', 'an unknown ref in a row is refused'),
  ('plain', '{"note": "x"}', 'HH006', 'a statement takes no answer'),
  ('plain', '"a"', 'HH006', 'changes must be an object'),
  ('plain', jsonb_build_object('a', repeat('é', 20001))::text, 'HH009', 'an answer has at most 20,000 characters'),
  ('plain', jsonb_build_object('n', jsonb_build_array(repeat('a', 20001)))::text, 'HH009', 'an invalid answer has at most 20,000 characters'),
  ('plain', format('{"r": [{"c": "%s"}]}', repeat('a', 20001)), 'HH009', 'a cell has at most 20,000 characters'),
  ('plain', format('{"r": [%s{}]}', repeat('{},', 100)), 'HH009', 'a repeat has at most 100 rows'),
  ('plain', jsonb_build_object('a', 'a' || repeat(E'\u0301\u0316', 200))::text, 'HH009', 'accents cannot be piled up without end'),
  ('locks', '{"a": "x"}', 'HH006', 'a read-only field cannot be filled'),
  ('locks', '[{"once": "x"}, {"once": "y"}]', 'HH006', 'a read-only field cannot be changed'),
  ('locks', '[{"once": "x"}, {"once": null}]', 'HH006', 'a field that its answer locks cannot be cleared'),
  ('locks', '{"r": [{"c": "1"}]}', 'HH006', 'a read-only cell of a new row cannot be filled'),
  ('locks', '[{"open": true, "r": [{"c": "1"}]}, {"open": false}, {"r": [{"c": "2"}]}]', 'HH006', 'a read-only cell cannot be changed'),
  ('fixed', '{"r": [{"c": "2"}]}', 'HH006', 'a read-only cell of a new row takes nothing but its default'),
  ('linear', '{"b": "y"}', 'HH006', 'a linear form refuses a section after one with problems'),
  ('linear', '[{"a": "x"}, {"a": null, "b": "y"}]', 'HH006', 'problems are judged once the changes are merged')
) c (form, saves, state, name);

select is(test.problems_after(pg_temp.form('plain'), format('{"a": "%s", "r": [%s{}]}', repeat('é', 20000), repeat('{},', 99))::jsonb),
  '', 'answers at the limits are accepted');

select is(test.after_saves(pg_temp.form('locks'), '{"r": [{}]}') -> 'read_only_fields', '["a", "r[0].c"]',
  'read-only fields and cells are listed');

create function pg_temp.carried(form text, answers jsonb) returns jsonb language sql as $$
  select jsonb_build_array(c.answers, (app_private.evaluate_form(p, c.answers, c.flaws, test.locale_in())).problems[1].code)
  from test.compiled(pg_temp.form(form)) p, app_private.carry_answers(p, carried.answers, test.locale_in()) c;
$$;

select is(pg_temp.carried(form, answers::jsonb), expected::jsonb, name)
from (values
  ('plain', '{"gone": 1, "note": "x", "n": "2", "r": [{"c": "x", "gone": 1}]}', '[{"n": 2, "r": [{"c": "x"}]}, null]',
    'carrying drops what the form does not ask'),
  ('plain', '{"sign": {"agreed": true, "name": "A"}, "r": [{"initials": {"agreed": true, "name": "A"}}]}', '[{"r": [{}]}, null]',
    'carrying drops signatures'),
  ('plain', '{"n": "many"}', '[{"n": "many"}, "INVALID_NUMBER"]', 'carrying checks every answer afresh'),
  ('plain', null, '[{}, null]', 'there may be nothing to carry'),
  ('locks', '{"a": "x"}', '[{"a": "x"}, null]', 'carrying fills read-only fields'),
  ('linear', '{"b": "y"}', '[{"b": "y"}, "REQUIRED"]', 'carrying ignores the order of a linear form')
) c (form, answers, expected, name);

select is(test.after_saves(c.sketch, c.saves) -> 'locked_sections', c.locked, c.name)
from (values
  (pg_temp.form('linear'), '{}'::jsonb, '["two"]'::jsonb, 'a section after one with problems is locked'),
  (pg_temp.form('linear'), '{"a": "x"}', '[]', 'and opens once they are put right'),
  (pg_temp.form('linear') - 'linear', '{}', '[]', 'only a linear form locks')
) c (sketch, saves, locked, name);
