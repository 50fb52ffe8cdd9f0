select test.cast();
select test.become('gia');

select is((app_public.tasks_response(app_public.current_task())).id, null, 'there is no response before the first save');
select is((app_public.tasks_form(app_public.current_task())).code, 'intake', 'but there is a form');
select is((app_public.save_form_response(test.task('gia'), '{"story": " Mine "}', 0)).revision, 1, 'the first save is revision 1');
select is(test.statuses('gia'), 'in_progress/participant locked locked locked locked', 'saving starts the task');
select is((app_public.save_form_response(test.task('gia'), '{"phone": "213.555.0123"}')).answers,
  '{"story": "Mine", "phone": "+12135550123"}', 'two tabs that save different fields both survive');
select test.fails($$select app_public.save_form_response(test.task('gia'), '{"story": "Old"}', 1)$$, 'CONFLICT', 'a stale revision is a conflict');
select test.fails($$select app_public.save_form_response(test.task('gia'), '{"nope": 1}')$$, 'INVALID_INPUT', 'an unknown ref is refused');
select test.fails($$select app_public.save_form_response(test.task('gia'), null)$$, 'INVALID_INPUT', 'answers must be an object');
select results_eq(
  $$select r.answers, array(select path from unnest(r.problems)), r.visible_fields
    from app_public.save_form_response(test.task('gia'), '{"phone": "123456", "story": null}') r$$,
  $$values ('{"phone": "123456"}'::jsonb, '{story, phone, sign}'::text[], '{story, has_kids, phone, sign}'::text[])$$,
  'null clears, and an invalid value is kept and listed');

select test.become('cora');
select is_empty('select from app_public.form_responses', 'staff do not see a draft');
select test.fails($$select app_public.save_form_response(test.task('gia'), '{}')$$, 'FORBIDDEN', 'staff cannot answer for a guest');

select test.become('ada');
select is((app_public.publish_form(jsonb_set(test.program() #> '{forms, 0}', '{sections, 0, fields, 3, ref}', '"mobile"'))).version, 2,
  'publishing makes the next version');
select results_eq($$select status::text from app_public.forms where code = 'intake' order by version$$, '{disabled, available}'::text[],
  'and disables the one before');
select test.fails($$select app_public.publish_form('{"code": "x"}')$$, 'INVALID_DEFINITION', 'a faulty form is refused');
select test.submit('gia', answers => test.answers() || '{"phone": null}');
select results_eq($$select f.version, r.status::text from app_public.form_responses r join app_public.forms f on f.id = r.form_id$$,
  $$values (1, 'submitted')$$, 'someone half way finishes on their version');
select test.become('gus');
select is((app_public.tasks_form(app_public.current_task())).version, 2, 'someone yet to begin gets the new one');
select test.become_owner();
select test.fails($$update app_public.forms set definition = '{}'$$, 'INVALID_TRANSITION', 'a published form never changes');
