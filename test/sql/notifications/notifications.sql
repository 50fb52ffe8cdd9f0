select test.cast();

savepoint before;
select test.submit('gia');
rollback to before;
select is_empty('select from graphile_worker.jobs', 'a change that rolls back queues nothing');

update app_public.people set name = '{{provider}} <b>', language = 'es' where id = test.id('gia');
select test.submit('gia'), test.become_owner();
select results_eq('select task_identifier from graphile_worker.jobs order by 1', '{deliver,render_response}'::text[],
  'a change queues its jobs in the same transaction');
select is((select body from app_public.notifications where person_id = test.id('cora')),
  '{{provider}} <b> has submitted “Apply”. It is ready for review.', 'a name that looks like a placeholder stays text');

select test.become('cora');
select app_public.clone_form(test.task('gia'));
select test.become('gia');
select alike((select body from app_public.notifications where topic = 'more_information_needed'), 'Hola, %«Solicitar»%',
  'a message comes in its recipient''s language');
select is(app_public.mark_notifications_read(array(select id from app_public.notifications where topic = 'more_information_needed')), 1,
  'a person marks a notification read');
select test.become('cora');
select is(app_public.unread_notification_count(), 1, 'the unread count is the caller''s own');
select is(app_public.mark_notifications_read(), 1, 'or all of their own');
select is(app_public.mark_notifications_read(), 0, 'once');
select is(app_public.unread_notification_count(), 0, 'and then none is unread');

select test.submit('hana'), test.approve('hana');
select is(test.mail('hana@example.org'), '{enrollment_completed}', 'one change sends a person one mail');
select test.become('gus');
select app_public.withdraw_enrollment(test.enrollment('gus'));
select is(test.mail('gus@example.org'), '{}', 'nobody is mailed about what they did themselves');
select ok('person_withdrew' = any (test.mail('cora@example.org')), 'the coordinator hears of a withdrawal');

select test.become_owner();
select is_empty($$select from app_private.outbox o where o::text ilike '%made-up%' union all select from app_public.notifications n where n::text ilike '%made-up%'$$,
  'no message holds an answer');
select is_empty($$select topic from app_private.message_texts where not (subject ?& '{en, es}' and body ?& '{en, es}')$$,
  'every message has both languages');
