select test.cast(jsonb_set(test.program_asking('[
  {"ref": "born", "type": "date", "title": "Born"},
  {"ref": "kids", "type": "repeat", "title": "Children", "fields": [{"ref": "years", "type": "number", "title": "Age", "restricted": true}]},
  {"ref": "size", "type": "calculated", "as": "number", "title": "Size", "calculate": {"add": [1, {"count": {"field": "kids"}}]}},
  {"ref": "story", "type": "long_text", "title": "Story"}, {"ref": "sign", "type": "signature", "title": "Sign"}]'),
  '{forms, 0, alerts}', '[{"ref": "baby", "title": "Baby", "if": {"anyRow": {"field": "years", "op": "lt", "value": 1}, "of": "kids"}}]'));
create function test.rules() returns jsonb language sql as $$ select '[
  {"ref": "family", "on": "form_submitted", "task": "apply", "do": [{"action": "add_note", "text": "A young family"}], "if": {"all": [
    {"left": {"age": {"field": "born"}}, "op": "lt", "value": 25}, {"field": "size", "op": "gt", "value": 1},
    {"everyRow": {"field": "years", "op": "lt", "value": 5}, "of": "apply.kids"}]}}]'::jsonb $$;
create function test.family(years integer) returns jsonb language sql as $$
  select jsonb_build_object('born', (current_date - interval '20 years 6 months')::date, 'kids', jsonb_build_array(jsonb_build_object('years', years)));
$$;
grant execute on all functions in schema test to hosthome_api;

select test.join_with_rules('ivy', test.rules()), test.join_with_rules('joy', test.rules());
select test.submit('ivy', answers => test.family(0)), test.submit('joy', answers => test.family(9)), test.settle();
select is(array[test.runs('ivy'), test.runs('joy')], '{family:done, family:not_matched}', 'a rule reads ages, calculated values and rows');
select test.become('cora');
select is(array[test.alerts('ivy'), test.alerts('joy')], array['answer:urgent', ''], 'so does an alert');
select test.become('carl');
select is(test.alerts('ivy'), '', 'which is as restricted as the cell that it reads');

select test.become('ada');
select results_eq($$
  select c.actual, c.holds
  from unnest(app_public.test_trigger(definition => test.with_rules(test.rules()), answers => jsonb_build_object('apply', test.family(9)))) s,
    unnest(s.rules) r, unnest(r.comparisons) c$$,
  $$values ('20'::jsonb, true), ('2', true), (null, false)$$, 'a dry run reports each value that was worked out');
