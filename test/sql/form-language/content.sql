create function pg_temp.places() returns jsonb language sql as $$ select '{
  "lists": {"cities": [
    {"value": "reno", "label": "Reno", "tags": {"state": "nv"}}, {"value": "tahoe", "label": "Tahoe", "tags": {"state": ["nv", "ca"]}},
    {"value": "napa", "label": "Napa", "tags": {"state": "ca"}}, {"value": "other", "label": "Other"}]},
  "fields": [
    {"ref": "state", "type": "choice", "choices": ["nv", "ca"]},
    {"ref": "city", "type": "choice", "list": "cities", "narrowBy": [{"field": "state", "tag": "state"}]},
    {"ref": "street", "visibleIf": {"field": "city", "op": "answered"}},
    {"ref": "trips", "type": "repeat", "fields": [
      {"ref": "via", "type": "choice", "choices": ["nv", "ca"], "multiple": true},
      {"ref": "to", "type": "choice", "list": "cities", "narrowBy": [{"field": "via", "tag": "state"}]}]}]}'::jsonb $$;

select is(test.after_saves(pg_temp.places(), '{"state": "ca", "trips": [{}, {"via": ["nv", "ca"]}]}') -> 'offered_choices',
  '{"city": ["tahoe", "napa", "other"], "trips[0].to": ["other"], "trips[1].to": ["reno", "tahoe", "napa", "other"]}',
  'choices are narrowed by an answer, in each row by its own');
select is(test.problems_after(pg_temp.places(), '[{"state": "nv", "city": "reno", "trips": [{"to": "napa"}]}, {"state": "ca"}]'),
  'city:INVALID_CHOICE trips[0].to:INVALID_CHOICE', 'a choice that is no longer offered is a problem');
select is(test.shown_after(pg_temp.places(), '{"state": "ca", "city": "reno"}'), 'state city trips', 'and counts as blank');
select is(test.problems_after(pg_temp.places(), '[{"state": "ca", "city": "reno"}, {"state": "nv"}]'), '', 'until it is offered again');
select is(test.after_saves(pg_temp.places(), '{"state": "nv", "city": "NV"}') #> '{answers, city}', '"NV"', 'a tag is no label');

select is(
  jsonb_path_query_array(test.after_saves('[
    {"ref": "a", "required": true, "requiredMessage": "100% needed"},
    {"ref": "b", "type": "number", "max": 5, "invalidMessage": {"en": "Five", "es": "Cinco"}},
    {"ref": "c", "type": "number", "validIf": {"field": "c", "op": "gt", "value": {"field": "d"}}, "invalidMessage": "More"},
    {"ref": "d", "type": "number", "validIf": {"field": "d", "op": "eq", "value": 0}},
    {"ref": "e", "validIf": {"field": "e", "op": "eq", "value": "x"}}]', '{"b": 6, "c": 1, "d": 2}', test.locale_in('US', 'es')),
    '$.problems[*].*'),
  '["REQUIRED", "a", "100% needed", "TOO_LARGE", "b", "Cinco", "RULE", "c", "More", "RULE", "d", "Revisa esta respuesta."]',
  'a field words its own problems, and validIf passes over a blank');

select is(test.fault_paths(sketch::jsonb), paths, name)
from (values
  ('[{"ref": "a", "type": "choice", "list": "nope"}]', '[0].list', 'a list must exist'),
  ('{"lists": {"l": [{"value": "a"}], "m": {"form": "x"}, "n": 1}, "fields": [{"ref": "a", "type": "choice", "list": "l"}]}',
    'lists.l[0].label lists.m lists.n', 'a fault in a list is reported there'),
  ('[{"ref": "s"}, {"ref": "a", "type": "choice", "choices": ["x"], "narrowBy": [{"field": "s", "tag": "t"}]}]',
    '[1].narrowBy[0].tag', 'some choice must have the tag'),
  ('[{"ref": "g", "type": "statement"}, {"ref": "a", "type": "choice", "choices": ["x"], "grid": "g"},
     {"ref": "b", "type": "choice", "choices": ["x"], "grid": "g"}, {"ref": "c", "type": "choice", "choices": ["y"], "grid": "g"},
     {"ref": "d"}, {"ref": "e", "type": "choice", "choices": ["x"], "grid": "g"}]',
    '[3].grid [5].grid', 'the rows of a grid stand together and have the same choices'),
  ('[{"ref": "a", "type": "number", "max": 1, "default": 2}, {"ref": "b", "type": "consent", "default": true},
     {"ref": "c", "type": "date", "default": "today"}, {"ref": "d", "default": "x", "bind": {"person": "pronouns"}}]',
    '[0].default [1].default [3].default', 'a default is valid, and neither consents nor changes the record'),
  ('[{"ref": "a", "title": "{{nope}} *"}]', '', 'a form that has not opted in quotes nothing'),
  ('{"quotes": true, "fields": [{"ref": "a", "title": {"en": "A", "es": "{{nope}}"}}]}', '[0].title', 'a quote names a field'),
  ('{"quotes": true, "fields": [{"ref": "a", "type": "ssn", "title": "{{a}}"}]}', '[0].title', 'a social security number is not quoted'),
  ('{"quotes": true, "markdown": true, "fields": [{"ref": "a", "title": "[{{a}}](https://example.org){{a}}"},
     {"ref": "b", "title": "[b](https://example.org/?q={{a}})"}]}', '[1].title', 'an answer cannot leave in the address of a link')
) t (sketch, paths, name);

select is(
  app_private.quoted_texts(
    test.whole_form('{"quotes": true, "markdown": true, "submitMessage": "{{ kind }}, {{ok}}, {{gone}}", "fields": [
      {"ref": "kind", "type": "choice", "multiple": true, "choices": [{"value": "c", "label": {"en": "Cat", "es": "Gato"}}, "Dog"]},
      {"ref": "ok", "type": "yes_no"}, {"ref": "gone"},
      {"ref": "pets", "type": "repeat", "fields": [{"ref": "name"}, {"ref": "age", "title": "*{{name}}*?"}]}]}'),
    '{"kind": ["Dog", "c"], "ok": true, "gone": "x", "pets": [{"name": "[a](b)\n- {{ok}}"}, {}, {"name": "Bad"}]}',
    '{kind, ok, pets}', '{"pets[2].name"}', test.locale_in('US', 'es')),
  '{"": {"submitMessage": "Gato\\, Dog, Sí, …"}, "pets[0].age": {"title": "*\\[a\\]\\(b\\) \\- \\{\\{ok\\}\\}*?"},
    "pets[1].age": {"title": "*…*?"}, "pets[2].age": {"title": "*…*?"}}',
  'a quoted answer is worded, stays text, and is left out if it is blank, hidden or invalid');
