select test.cast();
create function test.rules() returns jsonb language sql as $$ select jsonb_set(test.with_rules('[
  {"ref": "assign", "on": "enrollment_created", "do": [{"action": "assign_coordinator"}]},
  {"ref": "parent", "on": "form_submitted", "task": "apply", "if": {"field": "count", "op": "gt", "value": 1},
   "do": [{"action": "waive_task", "task": "training"}, {"action": "call_webhook", "webhook": "crm"}]},
  {"ref": "no", "on": "review_decided", "if": {"field": "$decision", "op": "eq", "value": "decline"}, "do": [{"action": "add_note", "text": "No"}]},
  {"ref": "nudge", "on": "inactivity", "after": "3 days", "do": [{"action": "notify", "to": "participant", "text": "reminder", "via": ["sms"]}]}]'),
  '{groups, 0, tasks, 0, review}', '[{"title": "A", "blind": true}, {"title": "B", "reviewers": ["carl@example.org", "ada@example.org"]}]') $$;
create function test.row_counts() returns text language sql security definer as $$
  select string_agg(query_to_xml(format('select count(*) from %s', oid::regclass), false, true, '')::text, '' order by oid) from pg_class
  where relkind = 'r' and relnamespace::regnamespace::text ~ '^(app_|graphile_worker)'
$$;
create function test.steps() returns setof app_public.tested_step language sql
as $$ select * from unnest(current_setting('test.steps')::app_public.tested_step[]) $$;
grant execute on all functions in schema test to hosthome_api;

select test.become('ada');
select app_public.create_webhook('crm', 'https://crm.example.org/in');
select set_config('test.counts', test.row_counts(), true);
select set_config('test.steps', app_public.test_trigger(definition => test.rules(), facts => '{"hasCoordinator": false}',
  answers => '{"apply": {"has_kids": "yes", "count": "2"}}')::text, true);

select is(array(select concat_ws(' ', step, task) from test.steps()),
  '{create, submit apply, assign apply, review: approve apply, assign apply, review: approve apply, complete interview, submit survey, complete vetting}',
  'the life cycle passes every level, and skips what a rule waived');
select results_eq($$select c.actual, c.holds from test.steps() s, unnest(s.rules) r, unnest(r.comparisons) c where r.rule = 'parent'$$,
  $$values ('2'::jsonb, true)$$, 'each comparison is reported with what it read');
select is((select (rules[1]).results[1].detail from test.steps() limit 1), 'Their coordinator is Made-up coordinator.', 'each action is reported');
select is((select timers from test.steps() limit 1), '{"nudge, due in 3 days"}', 'so are timers');
select is(test.row_counts(), current_setting('test.counts'), 'no row or job is left');
select is(app_hidden.caller_id(), test.id('ada'), 'the caller is still themselves');
select doesnt_match(current_setting('test.steps'), 'Cora|Carl|Ada|Gia', 'no real person shows');

select app_public.publish_workflow(test.rules());
select results_eq($$select m.channel, left(m.body, 42) from unnest(app_public.test_trigger(test.workflow('guest'), trigger => 'inactivity', facts => '{"language": "es"}')) s,
  unnest(s.messages) m$$, $$values ('sms', 'Hola, Made-up guest. Puedes continuar con ')$$, 'one trigger of a published workflow renders its message');
select is(array(select r.outcome::text from unnest(app_public.test_trigger(test.workflow('guest'), facts => '{"decision": "decline"}')) s,
  unnest(s.rules) r where r.rule = 'no'), '{done}', 'a made-up decision is really made');
select lives_ok(format($$select app_public.test_trigger(test.workflow('guest'), trigger => %L)$$, t), t || ' can be tried')
from unnest('{enrollment_created, enrollment_ended, task_opened, task_completed, task_reopened, form_submitted, review_assigned, review_decided, check_expiring, timer}'::text[]) t;
select is((select step from unnest(app_public.test_trigger(test.workflow('guest'), facts => jsonb_build_object('decision', d))) with ordinality order by ordinality desc limit 1),
  'review: ' || d, d || ' ends the life cycle') from unnest('{request_changes, send_back}'::text[]) d;

select test.fails(format($$select app_public.test_trigger(test.workflow('guest'), %s)$$, argument), 'INVALID_INPUT', argument || ' is refused')
from unnest(array[
  $$trigger => 'sunrise'$$, $$task => 'nope'$$, $$definition => '{}'$$, $$answers => '{"story": "x"}'$$, $$answers => '{"apply": {"phone": "x"}}'$$,
  $$answers => '{"apply": {"nope": 1}}'$$, $$facts => '{"decision": "maybe"}'$$, $$facts => '{"reviewerId": "x"}'$$,
  $$trigger => 'form_submitted', task => 'interview'$$]) argument;
select test.fails($$select app_public.test_trigger(definition => test.with_rules('[{}]'))$$, 'INVALID_DEFINITION', 'a definition is checked first');
