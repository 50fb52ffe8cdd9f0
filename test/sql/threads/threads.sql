select test.cast(), test.give_password('gia'), test.clear_mail();
create function test.message(words text) returns app_public.thread_messages language sql security definer
as $$ select * from app_public.thread_messages where text = words $$;
create function test.unanswered(mine boolean default true) returns text[] language sql
as $$ select array(select text from app_public.unanswered_messages(mine)) $$;
grant execute on function test.message, test.unanswered to hosthome_api;

select test.become('gia');
select test.fails($$select app_public.send_message(' ')$$, 'INVALID_INPUT', 'a message has words');
select test.fails($$select app_public.send_message(repeat('x', 4001))$$, 'LIMIT_EXCEEDED', 'and a largest size');
select app_public.send_message('Secret one', retry_key => 'a'), app_public.send_message('Secret two');
select app_public.send_message('Secret two'), test.become_owner();
update app_public.thread_messages set created_at = created_at - interval '1 day';
select test.become('gia'), app_public.send_message('Secret one', retry_key => 'a');
select is((select count(*)::integer from app_public.thread_messages), 2, 'a retry sends once');
select is(test.count_events('gia', 'wrote_to_staff'), 1, 'writing counts as activity, once a day');
select is(test.unanswered(false), '{}', 'the unanswered list is for staff');
select is(test.mail('cora@example.org'), '{staff_message_waiting}', 'a burst makes one notice');
select is(test.mail('ada@example.org'), '{}', 'for the coordinator alone');
select test.become_owner();
select is_empty($$select from app_private.outbox o where o::text ~* 'secret|gia' union all
  select from app_public.notifications n where n::text ~* 'secret|gia'$$, 'which holds neither the words nor the name');

select test.become('hana');
select is_empty('select from app_public.thread_messages', 'a host reads no guest''s thread');
select is(app_public.thread_messages_author_name(test.message('Secret one')), null, 'nor who wrote in it');
select test.become('carl');
select is(test.unanswered(false), '{}', 'another coordinator does not either');
select test.become('ada');
select is(test.unanswered(), '{}', 'it is not an admin''s to answer');
select is(test.unanswered(false), '{Secret one}', 'but they see it waiting');
select test.become('cora'), app_public.mark_thread_read((test.message('Secret two')).id);
select is(app_public.unread_notification_count(), 0, 'reading a thread reads its notice');
select is(test.unanswered(), '{Secret one}', 'but does not answer it');
select app_public.mark_no_answer_needed((test.message('Secret one')).id);
select is(test.unanswered(), '{Secret two}', 'a later message still waits when one needs no answer');

select test.become('ada'), app_public.assign_coordinator(array[test.id('gia')], test.id('carl')), test.become('cora');
select is_empty('select from app_public.thread_messages', 'an earlier coordinator loses the thread');
select test.fails($$select app_public.send_message('Hi', test.id('gia'))$$, 'FORBIDDEN', 'and cannot write in it');
select test.become('carl');
select ok('staff_message_waiting' = any (test.mail('carl@example.org')), 'the new one is told what waits');
select test.clear_mail(), app_public.send_message('An answer', test.id('gia'));
select is(test.unanswered(), '{}', 'an answer takes the thread off the list');
select is(test.mail('gia@example.org'), '{message_waiting}', 'and the person is told');
select test.become('gia');
select isnt((app_public.mark_thread_read((test.message('An answer')).id)).read_at, null, 'staff can see that it was read');
select is(jsonb_array_length(app_public.download_person_data() -> 'thread_messages'), 3, 'the download has the thread');
select count(app_public.send_message('More ' || n)) from generate_series(1, 28) n;
select test.fails($$select app_public.send_message('Too many')$$, 'RATE_LIMITED', 'there are 30 messages an hour');

select test.become('ada');
select test.fails($$select app_public.send_message('Hi', test.id('hana'))$$, 'CONFLICT', 'nobody writes to someone who cannot sign in');
select test.fails($$select app_public.send_message('Hi')$$, 'INVALID_INPUT', 'staff have no thread');
select app_public.erase_person(test.id('gia'), 'gia@example.org'), test.become_owner();
select is_empty('select from app_public.thread_messages', 'erasure takes both sides of a thread');

select test.add_person('ivy', 'guest'), test.clear_mail();
select test.become('ivy'), app_public.send_message('Anyone there?'), test.become('ada');
select is(test.unanswered(), '{Anyone there?}', 'the admins answer someone who has no coordinator');
select test.become_owner();
select is(app_private.reply_to(test.id('ivy')), 'ada@example.org', 'and get their answers to mail');
select is(app_private.reply_to(test.id('cora')), null, 'mail to staff has no such address');

select test.add_applicant('bea', '[{"title": "Blind", "blind": true, "reviewers": ["ada@example.org"]}]'), test.submit('bea');
select test.become_owner();
update app_public.people set coordinator_id = null where id = test.id('bea');
insert into app_public.thread_messages (provider_id, person_id, author_id, from_staff, text, awaits_answer)
values (test.provider(), test.id('bea'), test.id('bea'), false, 'Veiled', true);
select test.become('ada');
select is(test.unanswered(false), '{Anyone there?}', 'blind review hides a thread from the list');
select is_empty($$select from app_public.thread_messages where text = 'Veiled'$$, 'and its messages');
select test.become('bea');
select test.fails($$select app_public.send_message('Hello')$$, 'CONFLICT', 'a message that nobody could read is refused');
