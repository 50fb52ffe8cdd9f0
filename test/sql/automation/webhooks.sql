select test.cast(), test.become('ada');
select matches((app_public.create_webhook('crm', 'https://crm.example.org/in')).secret, '^whsec_[A-Za-z0-9+/]{43}=$', 'creating a webhook shows its secret');
select test.fails($$select app_public.create_webhook('crm', 'https://example.org')$$, 'CONFLICT', 'names are unique');
select test.fails(format($$select app_public.create_webhook('other', %L)$$, url), 'INVALID_INPUT', url || ' is refused')
from unnest(array['ftp://example.org', 'https://user:word@example.org', 'example.org', 'https://example.org/a b']) url;

select test.join_with_rules('ivy', '[{"on": "form_submitted", "do": [{"action": "call_webhook", "webhook": "crm"}]}]');
select test.submit('ivy'), test.settle();
select is(array(select jsonb_object_keys(payload -> 'data') from app_public.webhook_calls order by 1),
  '{enrollmentId, personId, providerId, responseId, runId, taskId}', 'a call carries only ids');
select test.become('ada');
select test.fails($$select app_public.delete_webhook(test.webhook())$$, 'CONFLICT', 'a webhook that a rule calls cannot be deleted');
select app_public.update_webhook(test.webhook(), enabled => false), test.become_owner();
select is_empty($$select from app_public.webhook_calls c, app_private.begin_webhook_call(c.id)$$, 'disabling it stops a queued call');
select is((select status from app_public.webhook_calls), 'cancelled', 'which is cancelled');
