-- The first version has a task for those with pets. The second drops it, renames the application and adds a call.
select test.cast(test.program_with_groups('[{"ref": "more", "title": "More", "tasks": [
  {"ref": "visit", "kind": "meeting", "title": "Visit", "if": {"field": "pets", "op": "eq", "value": true}}]}]'));
select test.add_person(g, 'guest', 'cora') from unnest('{gil, gwen, gabe}'::text[]) g;
select test.submit(g, answers => '{"pets": true}') from unnest('{gia, gus, gil}'::text[]) g;
select test.submit('gwen', answers => '{"pets": false}'), test.submit('hana', answers => '{"pets": false}'), test.commit_tending();
select test.complete('gia', 'visit', 'cora'), test.become('ada');
select app_public.waive_task(test.main_task('gus', 'visit'), 'They have met'), test.become_owner();
select app_private.transition_enrollment(test.main_enrollment('gil'), 'enrollment_withdrawn');
select test.reach('gia', 'hana', 'ended'), test.become_owner();
select app_private.publish_workflow_version(test.provider(), jsonb_set(test.program_with_groups(
  '[{"ref": "more", "title": "More", "tasks": [{"ref": "call", "kind": "meeting", "title": "Call"}]}]') #> '{workflows, 0}', '{groups, 0, tasks, 0, title}', '"Ask"'));
select test.add_person('new', 'guest', 'cora');
-- 07:30 UTC on 1 January is still the old year in Los Angeles.
update app_public.enrollments set created_at = case person_id when test.id('new') then timestamptz '2024-01-01 08:30Z' else '2024-01-01 07:30Z' end;

create function test.funnel(role text, range app_public.report_range default null) returns text[] language sql as $$
  select array(
    select concat_ws(' ', r ->> 'task', r -> 'enrolled', r -> 'completed', r -> 'waived', r -> 'skipped', r -> 'waiting', r -> 'stopped', r -> 'not_reached')
    from jsonb_array_elements((app_public.report_table('task_funnel', range, jsonb_build_object('role', role))).rows) r);
$$;
grant execute on function test.funnel to public;
select test.become('cora');

-- At the visit: gia completed, gus waived, gwen skipped, gil stopped, and gabe has not reached it.
select is(test.funnel('guest'),
  '{Ask 6 4 0 0 2 0 0, Visit 5 1 1 1 0 1 1, Call 1 0 0 0 0 0 1, Match 6 1 0 0 2 0 3, Meet 6 1 0 0 0 0 5, Agree 6 1 0 0 0 0 5}',
  'each task counts the enrollments whose version has it, under its newest title');
select is((test.funnel('guest', ('2024-01-01', null, null, null)))[1:2], '{Ask 1 0 0 0 1 0 0, Call 1 0 0 0 0 0 1}', 'by the provider''s day of enrollment');
select is((test.funnel('host'))[3:], '{Match 1 1 0 0 0 0 0, Meet 1 1 0 0 0 0 0, Agree 1 1 0 0 0 0 0}', 'a host who is back at matching has still completed it');
select is(cardinality(test.funnel(null)), 11, 'without a role it has both');
select test.fails($$select test.funnel('admin')$$, 'INVALID_INPUT', 'staff have no funnel');

select test.become('ada');
select app_public.erase_person(test.id('gwen'), 'gwen@example.org');
select is((test.funnel('guest'))[2], 'Visit 5 1 1 1 0 1 1', 'a skipped task stays skipped after erasure');
