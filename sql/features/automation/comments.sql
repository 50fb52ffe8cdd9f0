comment on type app_public.run_outcome is
  'DONE: every action worked. NOT_MATCHED: the condition was false. OUTDATED: the task had closed again. FAILED: '
  'an action did not work. CUT_OFF: rules were setting each other off.';

comment on type app_public.action_result is 'What one action did.';
comment on column app_public.action_result.action is E'@notNull\nWhich action, such as `notify`.';
comment on column app_public.action_result.succeeded is E'@notNull\nFalse if it failed, and so changed nothing.';
comment on column app_public.action_result.detail is E'@notNull\nWhat it did, or why it failed.';

comment on table app_public.action_runs is
  E'@sortBy created_at desc\nOne run of one of a workflow''s rules. It never holds an answer.';
comment on column app_public.action_runs.rule is 'The rule''s ref, or else its place, such as `actions[0]`.';
comment on column app_public.action_runs.trigger is 'What set it off, such as `form_submitted`.';
comment on column app_public.action_runs.facts is 'The facts of the event.';
comment on column app_public.action_runs.depth is 'How many rules in a row led to it; 0 if none did.';
comment on column app_public.action_runs.restricted is
  'Whether the condition reads a restricted answer, so that only admins and the person''s coordinator see the run.';
comment on column app_public.action_runs.outcome is 'How it ended.';
comment on column app_public.action_runs.results is 'What each action did, in order.';

comment on table app_public.webhooks is E'@sortBy name\nAn address that rules can call. Only admins see it.';
comment on column app_public.webhooks.name is 'The name by which rules call it.';
comment on column app_public.webhooks.url is 'Where calls are posted.';
comment on column app_public.webhooks.enabled is 'Whether it is called. The answer 410 turns it off.';

comment on type app_public.webhook_secret is 'A webhook''s signing secret, shown this once.';
comment on column app_public.webhook_secret.webhook_id is E'@notNull\nThe webhook''s id.';
comment on column app_public.webhook_secret.secret is E'@notNull\nThe secret, for a Standard Webhooks library.';

comment on table app_public.webhook_calls is
  E'@sortBy created_at desc\nThe state of one call of a webhook. Its id is the `webhook-id` header.';
comment on column app_public.webhook_calls.person_id is E'@reverse none\nWhom it is about.';
comment on column app_public.webhook_calls.payload is 'What is posted: ids, never answers.';
comment on column app_public.webhook_calls.status is 'How far it has come.';
comment on column app_public.webhook_calls.attempts is 'How often it was tried.';
comment on column app_public.webhook_calls.last_error is 'Why the last try failed.';
comment on column app_public.webhook_calls.sent_at is 'When the receiver took it.';

comment on type app_public.tested_step is 'One step of a dry run.';
comment on column app_public.tested_step.step is
  E'@notNull\n`create`, `submit`, `assign`, `review: DECISION` or `complete`; or the trigger that was asked for.';
comment on column app_public.tested_step.task is 'The ref of its task.';
comment on column app_public.tested_step.rules is E'@notNull\nThe rules that it set off, in order.';
comment on column app_public.tested_step.messages is
  E'@notNull\nEvery message that it would send, built-in ones included.';
comment on column app_public.tested_step.timers is E'@notNull\nThe timers that run afterwards.';

comment on type app_public.tested_rule is 'A rule''s run within a dry run.';
comment on column app_public.tested_rule.rule is E'@notNull\nThe rule''s ref, or else its place.';
comment on column app_public.tested_rule.trigger is E'@notNull\nWhat set it off.';
comment on column app_public.tested_rule.facts is E'@notNull\nThe facts of the event.';
comment on column app_public.tested_rule.condition is 'Its `if`.';
comment on column app_public.tested_rule.comparisons is E'@notNull\nEach comparison of the condition.';
comment on column app_public.tested_rule.outcome is E'@notNull\nHow it ended.';
comment on column app_public.tested_rule.results is E'@notNull\nWhat each action did, in order.';

comment on type app_public.tested_comparison is 'One comparison of a condition in a dry run.';
comment on column app_public.tested_comparison.comparison is E'@notNull\nIts field, op and value.';
comment on column app_public.tested_comparison.actual is
  'The made-up answer or fact that it read, or its `left` value.';
comment on column app_public.tested_comparison.holds is E'@notNull\nWhether it is true.';

comment on type app_public.tested_message is 'A message that a dry run would have sent.';
comment on column app_public.tested_message.recipient is E'@notNull\nThe made-up person who would get it.';
comment on column app_public.tested_message.channel is E'@notNull\n`app`, `mail` or `sms`.';
comment on column app_public.tested_message.topic is E'@notNull\nWhich message it is.';
comment on column app_public.tested_message.subject is 'Its heading. A text message has none.';
comment on column app_public.tested_message.body is E'@notNull\nIts words, without the link.';
