select test.cast(jsonb_set(test.program_with_groups('[{"ref": "vetting", "title": "Vetting", "anyOrder": true, "tasks": [
  {"ref": "a", "kind": "check", "title": "A"}, {"ref": "b", "kind": "form", "form": "survey", "title": "B"},
  {"ref": "c", "kind": "form", "form": "survey", "title": "C"}, {"ref": "d", "kind": "check", "title": "D"}]}]'),
  '{workflows, 0, actions}', '[{"on": "inactivity", "after": "3 days", "do": [{"action": "notify", "to": "participant", "text": "reminder"}]}]'));
create function pg_temp.told(handle text, topic text) returns integer language sql security definer as $$
  select count(*)::integer from app_public.notifications n join app_public.tasks t on t.id = n.task_id
  where n.person_id = test.id(handle) and n.topic = $2 and t.any_order;
$$;

select test.submit('gia', answers => '{}');
select is(test.steps('gia'), 'apply:complete a:start b:start c:start d:start', 'the whole group opens');
select is((app_public.current_task()).ref, 'b', 'the current task is the first that waits for the person');
select test.become_owner();
select is(array[pg_temp.told('gia', 'your_turn'), pg_temp.told('cora', 'staff_turn')], '{1, 1}', 'each party is told once');
select app_private.fire_timers(now() + interval '4 days');
select is(pg_temp.told('gia', 'reminder'), 1, 'and reminded once');

select test.submit('gia', 'c', '{}'), test.complete('gia', 'd');
select is(test.steps('gia'), 'apply:complete a:start b:start c:complete d:complete', 'later tasks can be done first');
select app_public.reopen_task(test.task('gia', 'c'));
select is(test.steps('gia'), 'apply:complete a:start b:start c:more_information_needed d:complete', 'reopening one locks no other of the group');
select app_public.pause_enrollment(test.enrollment('gia'));
select is(test.steps('gia'), 'apply:complete a:locked b:locked c:locked d:complete', 'pausing locks them all');
select app_public.resume_enrollment(test.enrollment('gia')), app_public.reopen_task(test.task('gia'));
select is(test.steps('gia'), 'apply:more_information_needed a:locked b:locked c:locked d:complete', 'so does reopening an earlier task');
select test.submit('gia', answers => '{}');
select is(test.steps('gia'), 'apply:complete a:start b:start c:more_information_needed d:complete', 'each resumes where it was');
select test.submit('gia', 'c', '{}'), test.submit('gia', 'b', '{}');
select is(test.group_statuses('gia'), 'complete in_progress locked locked', 'the next group waits for the last of them');
select test.complete('gia', 'a');
select is(test.group_statuses('gia'), 'complete complete start locked', 'and then opens');

select test.submit('gus', answers => '{}'), test.become_owner();
select app_private.publish_workflow_version(test.provider(), definition #- '{groups, 1, anyOrder}')
from app_public.workflows where id = test.workflow('guest');
select test.become('ada'), app_public.move_enrollments(test.workflow('guest'));
select is(test.steps('gus'), 'apply:complete a:start b:locked c:locked d:locked', 'a move to an ordered version leaves one task open');
