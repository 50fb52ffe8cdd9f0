select test.cast(), test.become('ada');
select app_public.set_message_text('your_turn', '"Next: {{ task }}"', '{"en": "Hi {{name}}", "es": "Hola {{name}}"}');
select test.become_owner(), test.add_person('ivy', 'guest', 'cora'), test.add_person('sid', 'guest', 'sam', 'south');
select is(array(select subject from app_public.notifications where topic = 'your_turn' order by created_at),
  '{"Next: Apply", "Your next step is ready: Apply"}', 'a provider''s wording replaces the built-in one, for it alone');

select test.become('ada');
select test.fails(format('select app_public.set_message_text(%L, %L, %L)', topic, subject, body), 'INVALID_DEFINITION', name) from (values
  ('your_turn', '"Hi"', '"{{story}}"', 'an unknown placeholder is refused'),
  ('your_turn', '"Hi"', '"{{name"', 'so is an unclosed one'),
  ('sign_up', '"Hi"', '"{{name}}"', 'sign-up mail cannot carry a stranger''s typing'),
  ('welcome', '"Hi\nBcc: x"', '"Hi"', 'a subject is one line'),
  ('welcome', '"Hi"', '7', 'a text is a string or a map'),
  ('Not a topic', '"Hi"', '"Hi"', 'a topic is a plain name')
) t (topic, subject, body, name);
select is((app_public.reset_message_text('your_turn')).subject ->> 'en', 'Your next step is ready: {{task}}', 'resetting brings the built-in wording back');

select app_public.set_message_text('welcome', '"Welcome"', '"Welcome to {{provider}}, {{name}}."');
select is(array(select topic from unnest(app_public.message_texts()) where edited and not built_in), '{welcome}', 'a new topic is listed');
select test.join_with_rules('jo', '[{"on": "enrollment_created", "do": [{"action": "notify", "to": "participant", "text": "welcome"}]}]');
select is((select body from app_public.notifications where topic = 'welcome'), 'Welcome to North, Jo.', 'a rule sends it');
select test.become('ada');
select test.fails($$select app_public.set_message_text('welcome', '"Hi"', '"{{task}}"')$$, 'INVALID_DEFINITION', 'an edit must suit the rules that send it');
select test.fails($$select app_public.reset_message_text('welcome')$$, 'CONFLICT', 'a topic in use cannot be deleted');
