select test.cast();
select test.become('ada');

create function pg_temp.survey(source jsonb) returns jsonb language sql as $$
  select jsonb_set(test.program() #> '{forms, 1}', '{sections, 0, fields}', jsonb_build_array(
    '{"ref": "who", "type": "short_text", "title": "Name", "prefill": {"person": "name"}}'::jsonb,
    '{"ref": "tel", "type": "phone", "title": "Phone", "prefill": {"person": "phone"}}'::jsonb,
    '{"ref": "again", "type": "long_text", "title": "Story"}'::jsonb || jsonb_build_object('prefill', source)));
$$;
select is((app_public.check_form(pg_temp.survey('{"form": "intake", "field": "nope"}')))[1].path, 'sections[0].fields[2].prefill',
  'a prefill must name a field that exists');
select app_public.publish_form(pg_temp.survey('{"form": "intake", "field": "story"}'));

select test.submit('gus', answers => test.answers() || '{"story": "Someone else''s"}');
select test.submit('gia'), test.approve('gia'), test.complete('gia', 'interview'), test.complete('gia', 'training'), test.become('gia');
select results_eq($$select r.answers, app_public.form_responses_percent_complete(r) from app_public.save_form_response(test.task('gia', 'survey'), '{}') r$$,
  $$values ('{"who": "Gia", "again": "A made-up story"}'::jsonb, 66)$$, 'a first draft starts from the person''s record and own earlier answers');
select is((app_public.save_form_response(test.task('gia', 'survey'), '{"who": null}')).answers -> 'who', null, 'a prefilled answer can be cleared');

select test.become('ada');
select app_public.publish_form(test.program_asking('[
  {"ref": "health", "type": "short_text", "title": "Q", "restricted": true}, {"ref": "ssn", "type": "ssn", "title": "Q"},
  {"ref": "surname", "type": "short_text", "title": "Q", "identifying": true}]') #> '{forms, 0}');
select app_public.publish_form(jsonb_set(test.program() #> '{forms, 1}', '{sections, 0, fields}', '[
  {"ref": "open", "type": "short_text", "title": "Q", "prefill": {"form": "intake", "field": "health"}},
  {"ref": "closed", "type": "short_text", "title": "Q", "restricted": true, "prefill": {"form": "intake", "field": "health"}},
  {"ref": "unmarked", "type": "short_text", "title": "Q", "prefill": {"form": "intake", "field": "surname"}},
  {"ref": "plain", "type": "short_text", "title": "Q", "prefill": {"form": "intake", "field": "ssn"}},
  {"ref": "masked", "type": "ssn", "title": "Q", "prefill": {"form": "intake", "field": "ssn"}}]'));
select test.add_person('ivy', 'guest', 'cora'), test.submit('ivy', answers => '{"health": "Asthma", "ssn": "123456789", "surname": "Quill"}');
select test.skip_to('ivy', 'survey'), test.become('ivy');
select is((app_public.save_form_response(test.task('ivy', 'survey'), '{}')).answers, '{"closed": "Asthma", "masked": "123456789"}',
  'a protected answer fills only a field that protects it as well');
