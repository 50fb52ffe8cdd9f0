create temp table sketches (name text, sketch jsonb);
create function pg_temp.form(name text) returns jsonb language sql as $$ select sketch from sketches s where s.name = form.name $$;

insert into sketches values
  ('cascade', '[{"ref": "has_kids", "type": "yes_no"},
    {"ref": "count", "type": "number", "max": 20, "required": true, "visibleIf": {"field": "has_kids", "op": "eq", "value": true}},
    {"ref": "note", "type": "statement", "visibleIf": {"field": "count", "op": "gt", "value": 2}}]'),
  ('ahead', '[{"ref": "a", "visibleIf": {"field": "b", "op": "answered"}},
    {"ref": "b", "visibleIf": {"field": "c", "op": "answered"}}, {"ref": "c"}]'),
  ('jumps', '{"sections": [
    {"ref": "one", "jumps": [{"if": {"field": "b", "op": "answered"}, "to": "three"}, {"if": {"field": "n", "op": "eq", "value": 3}, "to": "$end"}],
      "fields": [
        {"ref": "n", "type": "number", "jumps": [
          {"if": {"field": "n", "op": "eq", "value": 1}, "to": "a"},
          {"if": {"field": "n", "op": "eq", "value": 2}, "to": "b"},
          {"if": {"field": "n", "op": "eq", "value": 3}, "to": "d"},
          {"if": {"field": "n", "op": "lt", "value": 9}, "to": "$end"}]},
        {"ref": "a", "jumps": [{"to": "two"}]}, {"ref": "b"}]},
    {"ref": "two", "fields": [{"ref": "c"}, {"ref": "d"}]},
    {"ref": "three", "visibleIf": {"field": "n", "op": "answered"}, "fields": [{"ref": "e", "required": true}]}]}'),
  ('pets', '{"fields": [{"ref": "strict", "type": "yes_no"},
    {"ref": "pets", "type": "repeat", "required": true, "visibleIf": {"field": "strict", "op": "answered"}, "fields": [
      {"ref": "kind", "type": "choice", "choices": ["dog", "other"], "required": true},
      {"ref": "what", "required": true, "visibleIf": {"field": "kind", "op": "ne", "value": "dog"}},
      {"ref": "age", "type": "number", "required": {"field": "strict", "op": "eq", "value": true}}]},
    {"ref": "vet", "required": {"field": "pets", "op": "answered"}}],
    "rules": [{"if": {"field": "age", "op": "gt", "value": 30}, "field": "age", "message": "Really?"}]}'),
  ('rules', '{"sections": [{"ref": "one", "fields": [{"ref": "a"}, {"ref": "b", "visibleIf": {"not": {"field": "c", "op": "answered"}}}]},
    {"ref": "two", "fields": [{"ref": "c"}, {"ref": "d", "type": "number", "min": 5}]}], "rules": [
      {"if": {"field": "a", "op": "eq", "value": "x"}, "message": {"en": "Not 100%", "es": "No"}},
      {"if": {"field": "a", "op": "answered"}, "field": "b", "message": "Check"}]}');

select is(test.shown_after(pg_temp.form(form), saves::jsonb), shown, name)
from (values
  ('cascade', '{"has_kids": true, "count": 3}', 'has_kids count note', 'statements are among the visible fields'),
  ('cascade', '{"has_kids": false, "count": 3}', 'has_kids', 'a hidden answer counts as unanswered'),
  ('cascade', '{"has_kids": true, "count": 30}', 'has_kids count', 'an invalid answer counts as unanswered'),
  ('ahead', '{"b": "x"}', 'c', 'hiding cascades to earlier fields too'),
  ('ahead', '{"b": "x", "c": "x"}', 'a b c', 'a condition may read a later field'),
  ('jumps', '{}', 'n a c d', 'a jump without a condition is taken, and a hidden section hides its fields'),
  ('jumps', '{"n": 1}', 'n a c d e', 'the first jump wins, even if it passes over nothing'),
  ('jumps', '{"n": 2}', 'n b c d e', 'a field that was passed over does not jump'),
  ('jumps', '{"n": 2, "b": "x"}', 'n b e', 'a section jumps after its last field'),
  ('jumps', '{"n": 3, "b": "x"}', 'n d e', 'a jump out of a section passes over the section''s own jumps'),
  ('jumps', '{"n": 4}', 'n', 'a jump to $end hides all that follows')
) c (form, saves, shown, name);

select is(test.problems_after(pg_temp.form(form), saves::jsonb), problems, name)
from (values
  ('cascade', '{"has_kids": false}', '', 'a hidden field is never required'),
  ('cascade', '{"has_kids": true}', 'count:REQUIRED', 'a field is required once shown'),
  ('cascade', '{"has_kids": false, "count": "x"}', '', 'a hidden invalid answer is no problem'),
  ('cascade', '[{"count": "x"}, {"has_kids": true}]', 'count:INVALID_NUMBER', 'a flaw is remembered across saves'),
  ('cascade', '[{"count": "x"}, {"has_kids": true, "count": 1}]', '', 'a corrected answer loses its flaw'),
  ('jumps', '{"n": 4}', '', 'a field that was passed over is not required'),
  ('pets', '{"strict": false, "pets": []}', 'pets:REQUIRED', 'a required repeat needs a row'),
  ('pets', '{"strict": false, "pets": [{"kind": "other"}, {"age": "x"}, {"kind": "dog", "age": 31}]}',
    'pets[0].what:REQUIRED pets[1].kind:REQUIRED pets[1].age:INVALID_NUMBER pets[2].age:RULE vet:REQUIRED',
    'each row has its own conditions, rules and problems, in form order'),
  ('pets', '{"strict": true, "vet": "x", "pets": [{"kind": "dog"}]}', 'pets[0].age:REQUIRED', 'a row reads answers outside it'),
  ('pets', '{"strict": false, "vet": "x", "pets": [{"kind": "cat"}]}', 'pets[0].kind:INVALID_CHOICE', 'an invalid cell is unanswered'),
  ('pets', '{"pets": [{"age": "x"}]}', '', 'a hidden repeat has no problems'),
  ('rules', '{"a": "x", "d": 1}', 'b:RULE :RULE d:TOO_SMALL', 'a rule without a field ends the last section it reads'),
  ('rules', '{"a": "y", "c": "x"}', '', 'a rule on a hidden field does not apply')
) c (form, saves, problems, name);

select is(test.after_saves(pg_temp.form(form), saves::jsonb) -> key, expected::jsonb, name)
from (values
  ('cascade', '[{"has_kids": true, "count": 3}, {"has_kids": false}]', 'shown_answers', '{"has_kids": false}',
    'a hidden answer is absent from the submission'),
  ('cascade', '[{"has_kids": true, "count": 3}, {"has_kids": false}]', 'answers', '{"has_kids": false, "count": 3}',
    'a hidden answer stays in the draft'),
  ('pets', '{"strict": false, "pets": [{"kind": "other", "what": "x"}, {"kind": "dog", "what": "x"}]}', 'shown_answers',
    '{"strict": false, "pets": [{"kind": "other", "what": "x"}, {"kind": "dog"}]}', 'a hidden cell is absent from the submission'),
  ('pets', '{"strict": false, "pets": [{"kind": "other"}, {"kind": "dog"}]}', 'hidden_paths', '["pets[1].what"]', 'hidden cells are listed'),
  ('pets', '{"strict": false, "pets": [{"kind": "dog"}]}', 'required_paths', '["pets", "vet", "pets[0].kind"]',
    'what is required is listed, answered or not'),
  ('jumps', '{"n": 2, "b": "x"}', 'progress', '[
    {"ref": "one", "visible": true, "answered": 2, "total": 2, "problems": 0, "complete": true},
    {"ref": "two", "visible": false, "answered": 0, "total": 0, "problems": 0, "complete": true},
    {"ref": "three", "visible": true, "answered": 0, "total": 1, "problems": 1, "complete": false}]', 'progress counts what is shown'),
  ('pets', '{"strict": true, "pets": [{}, {}]}', 'progress',
    '[{"ref": "main", "visible": true, "answered": 2, "total": 3, "problems": 5, "complete": false}]', 'a repeat counts as one question')
) c (form, saves, key, expected, name);

select is(
  jsonb_path_query_array(test.after_saves(pg_temp.form('rules'), '{"a": "x", "d": 1}', locale::jsonb), '$.problems.message'),
  messages::jsonb, format('problems are worded for %s', locale))
from (values
  ('{"language": "es-MX", "fallbackLanguage": "en"}', '["Check", "No", "Escribe 5 o más."]'),
  ('{"language": "vi", "fallbackLanguage": "es"}', '["Check", "No", "Escribe 5 o más."]'),
  ('{"language": "vi", "fallbackLanguage": "fr"}', '["Check", "Not 100%", "Enter 5 or more."]')
) c (locale, messages);

select is(app_hidden.localize('{"fr": "Oui"}', 'vi', 'es'), 'Oui', 'any language is better than none');
