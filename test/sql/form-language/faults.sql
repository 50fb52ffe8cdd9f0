select is(test.fault_paths(jsonb_build_array('{"ref": "q"}' || field::jsonb)), path, format('the field %s is a fault at %s', field, path))
from (values
  ('{"type": "colour", "min": 1}', '[0].type'),
  ('{"requried": true}', '[0].requried'),
  ('{"min": 1}', '[0].min'),
  ('{"ref": " "}', '[0].ref'),
  ('{"ref": "$end"}', '[0].ref'),
  ('{"ref": "a\nb"}', '[0].ref'),
  ('{"ref": "main"}', '[0].ref'),
  ('{"title": {}}', '[0].title'),
  ('{"title": {"English": "A", "es": 1}}', '[0].title.English [0].title.es'),
  ('{"required": "yes"}', '[0].required'),
  ('{"required": {"field": "nope", "op": "answered"}}', '[0].required.field'),
  ('{"editableIf": true}', '[0].editableIf'),
  ('{"type": "statement", "required": true}', '[0].required'),
  ('{"shareable": true, "restricted": true}', '[0].shareable'),
  ('{"shareable": true, "type": "phone"}', '[0].shareable'),
  ('{"prefill": {"person": "age"}}', '[0].prefill.person'),
  ('{"prefill": {"form": "other"}}', '[0].prefill.field'),
  ('{"type": "signature", "prefill": {"person": "name"}}', '[0].prefill'),
  ('{"minLength": 3, "maxLength": 2}', '[0].minLength'),
  ('{"maxLength": 1.5}', '[0].maxLength'),
  ('{"minLength": -1}', '[0].minLength'),
  ('{"type": "number", "min": 10, "max": 9}', '[0].min'),
  ('{"type": "date", "min": "1/13/2005", "maxAge": 999}', '[0].maxAge [0].min'),
  ('{"type": "scale", "labels": {"top": "A"}}', '[0].labels.top'),
  ('{"type": "file", "accept": ["pdf", "exe"]}', '[0].accept[1]'),
  ('{"type": "choice"}', '[0].choices'),
  ('{"type": "choice", "choices": []}', '[0].choices'),
  ('{"type": "choice", "choices": ["a", "a", {"value": "b"}]}', '[0].choices[1].value [0].choices[2].label'),
  ('{"type": "choice", "choices": ["a"], "order": "best", "max": 1}', '[0].max [0].order'),
  ('{"type": "choice", "choices": ["a"], "multiple": true, "min": 2}', '[0].min'),
  ('{"type": "repeat", "fields": [], "max": 101}', '[0].fields [0].max'),
  ('{"type": "repeat", "fields": [{"ref": "q"}]}', '[0].fields[0].ref'),
  ('{"type": "repeat", "fields": [{"ref": "r", "type": "repeat", "fields": [{"ref": "c"}]}]}', '[0].fields[0].type'),
  ('{"type": "repeat", "fields": [{"ref": "c", "jumps": [{"to": "$end"}]}]}', '[0].fields[0].jumps'),
  ('{"jumps": [{"to": "nope"}, {"to": "q"}, {"to": "main"}, {}]}', '[0].jumps[0].to [0].jumps[1].to [0].jumps[2].to [0].jumps[3].to'),
  ('{"visibleIf": {"field": "q", "op": "answered"}}', '[0].visibleIf')
) c (field, path);

select is(test.fault_paths(sketch::jsonb), path, name)
from (values
  ('[{"ref": "a", "visibleIf": {"field": "b", "op": "answered"}}, {"ref": "b", "visibleIf": {"field": "a", "op": "answered"}},
    {"ref": "c", "visibleIf": {"field": "a", "op": "answered"}}]',
    '[0].visibleIf [1].visibleIf', 'a cycle is reported where it is, not where it leads'),
  ('{"sections": [{"ref": "s", "visibleIf": {"field": "a", "op": "answered"}, "fields": [{"ref": "a"}]}]}',
    'sections[0].visibleIf', 'a section cannot depend on its own field'),
  ('[{"ref": "a", "jumps": [{"if": {"field": "b", "op": "answered"}, "to": "$end"}]}, {"ref": "b"}]',
    '[0].jumps[0]', 'a jump cannot depend on what it passes over'),
  ('[{"ref": "a", "jumps": [{"to": "c"}]}, {"ref": "r", "type": "repeat", "fields": [{"ref": "c"}]}]',
    '[0].jumps[0].to', 'a jump cannot land inside a repeat'),
  ('[{"ref": "r", "type": "repeat", "fields": [{"ref": "c"}]}, {"ref": "a", "visibleIf": {"field": "c", "op": "answered"}}]',
    '[1].visibleIf.field', 'a cell cannot be read from outside its row'),
  ('{"fields": [{"ref": "a"}], "rules": [{"if": {"field": "b", "op": "answered"}, "field": "c"}]}',
    'rules[0].field rules[0].if.field rules[0].message', 'a rule needs known refs and a message'),
  ('{"code": "a b", "linear": 1, "colour": "red", "fields": [{"ref": "a", "type": "x"}]}',
    'code colour linear [0].type', 'every fault is reported, in the order of the file')
) c (sketch, path, name);

select is(test.fault_paths(jsonb_build_array(jsonb_build_object('ref', 'q', 'pattern', pattern))), '[0].pattern',
  format('the pattern %s is refused', left(pattern, 30)))
from unnest(array['(', 'a)|(b', '[z-a]', '', '(a)\1', '(?=a)a', '(?<!a)b', '(?i)a', '***=a', '\bword', 'a{200}', '(a{9}){9}',
  '((a{9})?b){9}', '(abcd){50}', 'a{99999999999}', '(^|$)*', '(a?){99}', '(a?b?c?){10}', '((((((((a?)+)+)+)+)+)+)+)+',
  '[[:<:]]a', repeat('a', 201)]) pattern;

select is(test.fault_paths(jsonb_build_array(jsonb_build_object('ref', 'q', 'pattern', pattern))), '',
  format('the pattern %s is allowed', pattern))
from unnest(array['^\d{5}(-\d{4})?$', '(^a$)|(^b$)', '[A-Z][[:alpha:] ''(?{-]{1,60}', '(a+)+b', '\\1', '\(?\d{3}\)?', '(?:ab){2}']) pattern;

-- Puts each kind of JSON in each place of a definition that uses every key.
create temp table whole as select test.whole_form('{
  "$schema": "x", "description": "A", "startMessage": "A", "submitMessage": {"es": "A"}, "linear": true,
  "rules": [{"if": {"not": {"field": "d", "op": "lt", "value": "2005-01-01"}}, "message": "A", "field": "d"}],
  "sections": [{"ref": "s", "title": "A", "description": "A", "jumps": [{"to": "$end"}], "fields": [
    {"ref": "d", "type": "date", "min": "2000-01-01", "max": "today", "minAge": 1, "prefill": {"form": "f", "field": "d"}},
    {"ref": "c", "type": "choice", "choices": ["a"], "multiple": true, "min": 1, "identifying": true,
      "jumps": [{"if": {"any": [{"field": "c", "op": "in", "value": ["a"]}]}, "to": "r"}]},
    {"ref": "r", "type": "repeat", "itemTitle": "A", "max": 2, "fields": [
      {"ref": "t", "pattern": "a", "maxLength": 5, "visibleIf": {"field": "d", "op": "answered"}}]}]}]}') as definition;

select is_empty('select app_private.form_faults(definition) from whole', 'a definition may use every key');

select lives_ok(format($$
  with recursive places (path, value) as (
    select '{}'::text[], definition from whole
    union all
    select p.path || c.key, c.value
    from places p, lateral (
      select * from jsonb_each(case jsonb_typeof(p.value) when 'object' then p.value end)
      union all select i.index::text, i.item from app_private.json_items(p.value) i) c)
  select case when not exists (select from app_private.form_faults(d)) then app_private.compile_form(d) end
  from whole, places, lateral (select case path when '{}' then %1$L else jsonb_set(definition, path, %1$L) end) m (d)$$, junk),
  format('%s anywhere in a definition is reported or compiles, and never raises', junk))
from unnest(array['null', '1.5', '"all"', '[[]]', '{"x": 1}']) junk;

create function pg_temp.fields(count integer) returns jsonb language sql as $$
  select jsonb_agg(jsonb_build_object('ref', 'q' || n)) from generate_series(1, count) n;
$$;
select is(test.fault_paths(pg_temp.fields(1000)), '', 'a form may have 1,000 fields');
select throws_ok('select test.fault_paths(pg_temp.fields(1001))', 'HH009', 'A form may have at most 1,000 fields.', 'a form may not have 1,001 fields');
select throws_ok($$select test.fault_paths(jsonb_build_array(jsonb_build_object('ref', 'q', 'title', repeat(E'\u0301', 251))))$$,
  'HH009', null, 'a definition cannot pile up accents without end');

select results_eq('select f.position, section_ref, parent_ref, ref, type from whole, app_private.form_fields(definition) f',
  $$values (1, 's', null, 'd', 'date'), (2, 's', null, 'c', 'choice'), (3, 's', null, 'r', 'repeat'), (4, 's', 'r', 't', 'short_text')$$,
  'fields are listed flat, in order');

select results_eq(
  $$select path from app_private.shape_faults('{"a": 1, "b": 1, "c": "x", "e": 1}', 'p', '{"a": "integer!", "b": "text", "d": "any!", "e": "any"}')$$,
  '{p.b,p.c,p.d}'::text[], 'a shape has no mistyped, unknown or missing key');
