-- The values of the counties hold a no-break space and a separate accent, as those of an imported form may.
select test.cast(jsonb_set(test.program_asking('[
  {"ref": "born", "type": "date", "title": "Born"},
  {"ref": "years", "type": "calculated", "as": "number", "title": "Age", "calculate": {"age": {"field": "born"}}},
  {"ref": "guardian", "type": "short_text", "title": "At {{years}}, who is your guardian?", "required": true,
    "visibleIf": {"field": "years", "op": "lt", "value": 18}},
  {"ref": "county", "type": "choice", "title": "County", "choices": [
    {"value": "Los\u00a0Angeles", "label": "LA"}, {"value": "Don\u0303a Ana", "label": "DA"}]},
  {"ref": "city", "type": "choice", "title": "Where in {{county}}?", "narrowBy": [{"field": "county", "tag": "county"}], "choices": [
    {"value": "pasadena", "label": "Pasadena", "tags": {"county": "Los\u00a0Angeles"}},
    {"value": "hatch", "label": "Hatch", "tags": {"county": "Don\u0303a Ana"}}, {"value": "other", "label": "Other"}]},
  {"ref": "local", "type": "calculated", "as": "yes_no", "title": "Local",
    "calculate": {"field": "county", "op": "eq", "value": "Los\u00a0Angeles"}},
  {"ref": "served", "type": "calculated", "as": "yes_no", "title": "Served",
    "calculate": {"field": "county", "op": "in", "value": ["Los\u00a0Angeles", "Don\u0303a Ana"]}},
  {"ref": "adults", "type": "repeat", "title": "Adults", "fields": [
    {"ref": "who", "type": "short_text", "title": "Name"},
    {"ref": "earns", "type": "money", "title": "What does {{who}} earn?", "restricted": true}]},
  {"ref": "income", "type": "calculated", "as": "money", "title": "Income", "calculate": {"sumRows": {"field": "earns"}, "of": "adults"}},
  {"ref": "sign", "type": "signature", "title": "Sign"}]'), '{forms, 0, quotes}', 'true'));
create function test.save(answers jsonb) returns app_public.form_responses language sql
as $$ select app_public.save_form_response(test.task('gus'), answers) $$;
grant execute on function test.save to hosthome_api;

select is(
  (select b ->> 'value' from app_private.field_blocks(
    null, '{"type": "long_text", "title": "Story"}', 'story', '"One\u000btwo\u0007"', '{}', '{}') b),
  E'One\ntwo', 'a PDF draws an answer that was stored untidied with plain characters');

select test.become('gus');
select is(
  app_public.form_responses_quoted_texts(test.save(jsonb_build_object('born', (current_date - interval '16.5 years')::date)))
    #>> '{guardian, title}', 'At 16, who is your guardian?', 'a calculated age is quoted');
select is((test.save('{}')).required_paths, '{guardian}', 'a minor must name a guardian');
select is((test.save('{"born": "1990-01-01"}')).required_paths, '{}', 'and an adult need not');

select is((test.save('{"county": "LA"}')).offered_choices, '{"city": ["pasadena", "other"]}', 'a list is narrowed');
select is((test.save('{}')).answers -> 'local', 'true', 'a calculation knows a choice by its value, however that is spelled');
select is((test.save('{"county": "DA"}')).offered_choices, '{"city": ["hatch", "other"]}', 'and so does a tag');
select is((test.save('{}')).answers -> 'served', 'true', 'and a list of values');

select is(
  app_public.form_responses_quoted_texts(test.save('{"adults": [{"who": "{{born}} %s", "earns": "$1,200.50"}, {"earns": 100}, {"earns": "lots"}]}'))
    #>> '{"adults[0].earns", title}', 'What does {{born}} %s earn?', 'an answer is quoted as mere text');
select is((test.save('{"income": 1}')).answers -> 'income', '1300.5', 'a total passes over an invalid cell, and cannot be answered');

select test.save('{"adults": [{"who": "Al", "earns": 700}], "sign": {"agreed": true, "name": "Gus"}}');
select app_public.submit_form_response(test.task('gus'));
select test.become('carl');
select results_eq(
  $$select app_public.form_responses_readable_answers(r) - '{born, years, county, local, served, sign}'::text[]
    from app_public.form_responses r where r.status = 'submitted'$$,
  $$values ('{"adults": [{"who": "Al"}]}'::jsonb)$$, 'a total of restricted cells is restricted');
