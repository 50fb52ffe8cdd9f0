select test.cast();
select test.become('cora');

select results_eq(
  $$select answers, visible_fields, array(select path from unnest(problems))
    from app_public.preview_form(test.program() #> '{forms, 0}', '{"has_kids": "Yes", "phone": "1"}')$$,
  $$values ('{"has_kids": true, "phone": "1"}'::jsonb, '{story, has_kids, count, phone, sign}'::text[], '{story, count, phone, sign}'::text[])$$,
  'a preview shows visibility and problems');
select is((select count(*)::int from app_public.forms), 2, 'and stores no form');
select test.fails($$select app_public.preview_form('{}')$$, 'INVALID_DEFINITION', 'a faulty form has no preview');
select test.fails($$select app_public.preview_form(test.program() #> '{forms, 0}', '[]')$$, 'INVALID_INPUT', 'answers must be an object');
select test.fails($$select app_public.preview_form(test.program() #> '{forms, 0}', '{"nope": 1}')$$, 'INVALID_INPUT', 'an unknown ref is refused');

select is(
  (select problems[1].message from app_public.preview_form(d, '{}', 'es')) || (app_public.localize_form(d, 'es') ->> 'title')
    || (select problems[1].message from app_public.preview_form(d)) || (app_public.localize_form(d) ->> 'title'),
  'Dinos.HolaTell us.Hello', 'a form can be tried in another language than the caller''s')
from cast('{"code": "f", "title": {"en": "Hello", "es": "Hola"}, "sections": [{"ref": "s", "fields": [{"ref": "q",
  "type": "yes_no", "title": "Q", "required": true, "requiredMessage": {"en": "Tell us.", "es": "Dinos."}}]}]}' as jsonb) d;
