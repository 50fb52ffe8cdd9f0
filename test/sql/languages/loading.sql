select test.cast();
create function test.load(code text, words jsonb) returns jsonb language sql as $$
  select app_hidden.load_language(jsonb_build_object('code', code, 'name', 'Made up', 'entries', array(
    select jsonb_build_object('area', 'programme', 'source', key, 'translation', value) from jsonb_each(words))), '[]');
$$;
grant execute on function test.load to hosthome_api;
select test.submit('gus');
select test.become('gia'), app_public.update_profile(language => 'vi');
select test.become('sol'), app_public.update_profile(language => 'vi');

select test.become('ada');
select is_empty($$
  select unnest('{Your story, Interview, Open the form, This needs an answer., Signed on, More than one}'::text[])
  except select e ->> 'source' from jsonb_array_elements(app_hidden.language_texts('vi', '[]') -> 'entries') e$$,
  'an export has the provider''s texts and the built-in ones');
select is(test.load('vi', '{"Your story": "Chuyện", "Interview": "Phỏng vấn", "Enter %s or more.": "100% từ %s",
  "Enter %s or less.": "Ít hơn", "Training": "a\nBcc: b", "Gone": "Mất", "Survey": ""}') - '{total, code}'::text[],
  '{"changed": 3, "translated": 3, "published": ["form/intake"], "notPublished": [], "leftOut": [
    {"source": "Enter %s or less.", "fault": "placeholders"}, {"source": "Gone", "fault": "unknown"},
    {"source": "Training", "fault": "line_break"}]}', 'loading names what it leaves out and what it publishes');
select is(test.load('vi', '{"Your story": "Chuyện"}') - '{total, code}'::text[],
  '{"changed": 0, "translated": 3, "published": [], "notPublished": [], "leftOut": []}',
  'loading a part again loses and publishes nothing');
select results_eq($$select definition #> '{sections, 0, fields, 0, title}' from app_public.forms
  where code = 'intake' order by version$$, $$values ('"Your story"'::jsonb), ('{"en": "Your story", "vi": "Chuyện"}')$$,
  'the version that was signed keeps its words');
select test.fails($$select test.load('fr', '{"Gone": "Parti"}')$$, 'INVALID_INPUT', 'a useless file adds no language');

select test.become('gia');
select is(app_hidden.in_caller_language('"Interview"'), 'Phỏng vấn', 'someone already enrolled gets the words');
select is(app_hidden.in_caller_language('{"en": "Apply", "es": "Solicitar"}'), 'Apply', 'a missing text falls back');
select is(app_hidden.in_caller_language('{"en": "Interview", "vi": "Gặp"}'), 'Gặp', 'a later edit wins');
select is(app_hidden.as_written_for_caller('"Interview"'), 'Interview', 'words that are signed are not overlaid');
select test.become('sol');
select is(app_hidden.in_caller_language('"Interview"'), 'Interview', 'another provider is not affected');
select test.become_owner();
select is((app_private.word_problem('n', '{"reason": "too_small", "bound": 3}', app_private.locale_of(test.id('gia')))).message,
  '100% từ 3', 'a percent sign in a translation stays text');

select test.become('ada'), app_public.remove_language('vi');
select test.become('gia');
select is(app_hidden.in_caller_language('"Interview"'), 'Interview', 'a removed language is gone');
