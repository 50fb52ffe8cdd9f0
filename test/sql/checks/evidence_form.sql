create function pg_temp.workflow(evidence text, form_keys jsonb default '{}') returns jsonb language sql as $$
  select jsonb_build_object('role', 'host', 'groups', jsonb_build_array(jsonb_build_object('ref', 'all', 'title', 'All', 'tasks', jsonb_build_array(
    '{"ref": "visit", "kind": "form", "form": "visit", "respondent": "staff", "title": "Visit"}' || form_keys,
    '{"ref": "home", "kind": "check", "title": "Home", "validMonths": 12}' || jsonb_build_object('evidence', evidence)))));
$$;
select test.cast();
select app_private.publish_form_version(test.provider(), '{"code": "visit", "title": "Visit",
  "sections": [{"ref": "main", "fields": [{"ref": "safe", "type": "yes_no", "title": "Safe", "required": true}]}],
  "alerts": [{"ref": "unsafe", "title": "Unsafe", "if": {"field": "safe", "op": "eq", "value": false}, "holdsHome": true}]}');
select is(array(select path from app_private.workflow_faults(test.provider(), w)), '{"groups[0].tasks[1].evidence"}', rule)
from (values
  (pg_temp.workflow('nothing'), 'evidence names a task'),
  (pg_temp.workflow('home'), 'which is an earlier form'),
  (pg_temp.workflow('visit', '{"respondent": "participant"}'), 'that staff fill in')) v (w, rule);
select app_private.publish_workflow_version(test.provider(), pg_temp.workflow('visit'));
select test.add_person('hal', 'host', 'cora'), test.add_person('hugo', 'host', 'cora'), test.become('cora');

create function pg_temp.inspect(handle text, safe boolean) returns void language sql as $$
  select app_public.save_form_response(test.task(handle, 'visit'), jsonb_build_object('safe', safe));
  select app_public.submit_form_response(test.task(handle, 'visit'));
$$;
select test.become_owner();
grant execute on function pg_temp.inspect to hosthome_api;

select test.become('cora'), app_public.waive_task(test.task('hal', 'visit'), 'No time');
select throws_like($$select app_public.record_check(test.task('hal', 'home'), 'passed')$$, '%needs its form%', 'a check is not passed without its form');
select throws_like($$select app_public.complete_task(test.task('hal', 'home'))$$, '%needs its form%', 'nor completed');
select is_empty($$select from app_public.tasks t, app_public.tasks_staff_actions(t) a where t.id = test.task('hal', 'home') and a = 'complete_task'$$, 'nor is that offered');
select app_public.reopen_task(test.task('hal', 'visit')), pg_temp.inspect('hal', true);
select is((app_public.record_check(test.task('hal', 'home'), 'passed', test.today() - 1)).response_id, test.response('hal', 'visit'), 'a pass links to the submission');
select lives_ok($$select app_public.record_check(test.task('hal', 'home'), 'passed', test.today() - 1)$$, 'and can be retried');
select throws_like($$select app_public.record_check(test.task('hal', 'home'), 'passed')$$, '%again to renew%', 'a renewal cannot rest on the same one');
select app_public.reopen_task(test.task('hal', 'visit')), pg_temp.inspect('hal', true);
select is((app_public.record_check(test.task('hal', 'home'), 'passed')).response_id, test.response('hal', 'visit'), 'it rests on a fresh one');

select app_public.reopen_task(test.task('hal', 'visit')), pg_temp.inspect('hal', false);
select ok(test.unfit('hal') ~ 'failed_check', 'an unsafe inspection fails a check that had passed');

select pg_temp.inspect('hugo', false);
select is(test.alerts('hugo'), 'answer:urgent', 'it raises its alert');
select app_public.reopen_task(test.task('hugo', 'visit')), pg_temp.inspect('hugo', true);
select throws_like($$select app_public.record_check(test.task('hugo', 'home'), 'passed')$$, '%until an admin overturns%', 'and filling in the form again does not undo it');
select test.become('ada'), app_public.grant_exception(test.task('hugo', 'home'), 'The stairs were mended');
select lives_ok($$select app_public.record_check(test.task('hugo', 'home'), 'passed')$$, 'an admin does');
