select test.cast(), test.become_owner();
select set_eq('select topic from app_private.message_texts', 'select topic from app_private.message_names()', 'every message has a name, and no name is stale');
select is_empty('select from app_private.message_names() group by audience, en having count(*) > 1 union all
  select from app_private.message_names() group by audience, es having count(*) > 1', 'no two to the same people share one');

select test.clear_mail(), test.become('ada');
select is_empty($$select t.topic from unnest(app_public.message_texts()) t, unnest('{en, es}'::text[]) l, app_public.preview_message(t.topic, language => l) p
  where p::text like '%{{%'$$, 'every placeholder of every message has a made-up value');
select is((app_public.preview_message(null, '"Hi"', '{"en": "No", "es": "{{name}}: {{task}}"}', 'es')).mail,
  E'Alex: Entrevista\n\n[enlace]\n\n' || (select name from app_public.providers) || E'\n', 'a wording that is not saved is previewed in a language');
select test.fails($$select app_public.preview_message('sign_up', '"Hi"', '"{{name}}"')$$, 'INVALID_DEFINITION', 'a preview refuses what saving would');
select test.fails($$select app_public.preview_message('nothing')$$, 'INVALID_DEFINITION', 'and a topic with no wording');

select is((app_public.add_message_text('¿Sigues ahí?', '"Hi"', '"There"')).topic, 'own_sigues_ahi', 'a new message gets its key');
select is((app_public.add_message_text('¿Sigues ahí?', '"Hi"', '"There"')).topic, 'own_sigues_ahi', 'a retry adds no second one');
select is((app_public.add_message_text('Sigues ahi', '"Hi"', '"There"')).topic, 'own_sigues_ahi_2', 'a like name overwrites nothing');
select is((app_public.add_message_text('你好', '"Hi"', '"There"')).topic, 'own', 'any script will do');
select test.fails($$select app_public.add_message_text('Sigues ahi', '"Other"', '"Words"')$$, 'CONFLICT', 'two cannot share a name');
select test.fails($$select app_public.add_message_text(' ', '"Hi"', '"There"')$$, 'INVALID_INPUT', 'each needs one');
select is((app_public.set_message_text('own', '"New"', '"Words"')).name, '"你好"', 'rewording keeps the name');

select set_config('test.delivery', (app_public.send_test_message('password_reset')).id::text, true), test.become_owner();
select results_eq($$select to_address, subject, body like '%example.net%' or body like '%token%'
  from app_private.begin_delivery(current_setting('test.delivery')::uuid, 'https://example.net')$$,
  $$values ('ada@example.org', '[Test] Choose a new password', false)$$, 'a test goes to the admin, is marked, and has no link');
select app_private.finish_delivery(current_setting('test.delivery')::uuid, written_to_folder => true);
select test.become('ada');
select ok((select written_to_folder from app_public.deliveries where topic = '$test'), 'the admin learns that it only reached a folder');
select app_public.send_test_message() from generate_series(2, 10);
select test.fails('select app_public.send_test_message()', 'RATE_LIMITED', 'the eleventh in an hour is refused');
