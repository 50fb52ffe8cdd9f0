select test.cast(test.program_asking('[
  {"ref": "fruit", "type": "choice", "title": {"en": "Fruit", "es": "Fruta"}, "description": {"en": "Pick one"}, "required": true,
   "order": "alphabetical", "choices": [
    {"value": "apple", "label": {"en": "Apple", "es": "Manzana"}}, {"value": "fig", "label": {"en": "Fig", "es": "Higo"}}]},
  {"ref": "digit", "type": "choice", "title": "Digit", "order": "random", "choices": [
    {"value": "1", "label": "1"}, {"value": "2", "label": "2"}, {"value": "3", "label": "3"}, {"value": "4", "label": "4"},
    {"value": "5", "label": "5"}, {"value": "6", "label": "6"}, {"value": "7", "label": "7"}, {"value": "8", "label": "8"}]}]'));
select test.become('gia');
create temporary view fields with (security_invoker) as
select app_public.forms_localized_definition(f) #> '{sections, 0, fields}' as list from app_public.forms f where f.code = 'intake';

select set_config('test.english', (app_public.save_form_response(test.task('gia'), '{}')).problems[1].message, true);
select app_public.update_profile(language => 'es');
select isnt((app_public.tasks_response(app_public.current_task())).problems[1].message, current_setting('test.english'),
  'a draft''s problems follow the person''s language');
select is(app_public.tasks_title(app_public.current_task()), 'Solicitar', 'so do task texts');
select is((select (list -> 0) - '{ref, type, required, order}'::text[] from fields),
  '{"title": "Fruta", "description": "Pick one", "choices": [{"value": "fig", "label": "Higo"}, {"value": "apple", "label": "Manzana"}]}',
  'and the form, with choices sorted in that language and a fallback for a missing text');
select is((select list from fields), (select list from fields), 'a random order holds still for one person');
select test.become_owner();
select isnt(app_private.localize_form(definition, '{}', 'one'), app_private.localize_form(definition, '{}', 'two'), 'and differs between people')
from app_public.forms where id = test.form('intake');

select test.become('ada');
select app_public.update_provider(language => 'es');
select test.become('gia');
select app_public.update_profile(language => 'vi');
select is(app_public.tasks_title(app_public.current_task()), 'Solicitar', 'a language without texts falls back to the provider''s');
select test.fails($$select app_public.update_profile(language => 'Spanish')$$, 'INVALID_INPUT', 'a language is a code');
