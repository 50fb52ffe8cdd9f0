select test.cast(), test.become('ada');
select app_public.create_webhook('crm', 'https://crm.example.org/in');
select test.join_with_rules('ivy', '[{"on": "form_submitted", "do": [
  {"action": "call_webhook", "webhook": "crm"}, {"action": "call_webhook", "webhook": "crm"}]}]');
select test.submit('ivy'), test.settle();
create function pg_temp.jobs() returns table (wait interval, tries integer) language sql as $$
  select run_at - now(), max_attempts::integer from graphile_worker.jobs where task_identifier = 'call_webhook' $$;

select app_private.finish_webhook_call(id, '429', retry_after => 1e12) from app_public.webhook_calls limit 1;
select is_empty($$select from app_public.webhook_calls c, app_private.begin_webhook_call(c.id, 5)$$, 'no call goes to a receiver that asked for a pause');
select results_eq('select * from pg_temp.jobs()', $$values (interval '1 day', 5), ('1 day', 5)$$, 'each waits, a day at most, and keeps its tries');
select test.become('ada'), app_public.update_webhook(test.webhook(), url => 'https://crm.example.org/new'), test.become_owner();
select results_eq('select wait from pg_temp.jobs()', $$values (interval '0'), ('0')$$, 'a new address ends the pause');

select app_private.finish_webhook_call(id, '500', true) from app_public.webhook_calls;
select test.become('sam');
select is(app_public.retry_webhook_calls(), 0, 'another provider retries none of them');
select test.become('ada');
select is(app_public.retry_webhook_calls(), 2, 'its own admin retries all in one step');
select is_empty($$select from app_public.webhook_calls where status <> 'pending'$$, 'and they are queued');
