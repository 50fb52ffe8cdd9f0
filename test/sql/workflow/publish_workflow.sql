select test.cast();
select test.become('ada');

select is((app_public.publish_workflow('{"role": "guest", "groups": [{"ref": "g", "title": "G", "tasks": [
  {"ref": "talk", "kind": "meeting", "title": "Talk", "linkUrl": "https://example.org/book"}, {"ref": "id", "kind": "check", "title": "ID"}]}]}')).version,
  2, 'publishing makes the next version');
select is(test.statuses('gia'), 'start/participant locked locked locked locked', 'someone enrolled stays on their version');
select test.add_person('new', 'guest', 'cora');
select results_eq(
  $$select t.ref, app_public.tasks_link_url(t), app_public.tasks_link_text(t) from app_public.tasks t where person_id = test.id('new') order by position$$,
  $$values ('talk', 'https://example.org/book', 'See the meeting'), ('id', '/tasks/' || test.task('new', 'id'), 'See the details')$$,
  'someone new gets the new version, with default links');

select test.fails(format('select app_public.publish_workflow(%L)', d), 'INVALID_DEFINITION', format('%s is not a workflow', coalesce(d, 'nothing')))
from unnest(array[null, 'null', '[]', '"x"', '{}', '{"role": "guest", "groups": [1, {"tasks": [null, []]}]}', '{"role": "guest", "groups": {}}']) d;

select test.become_owner();
select bag_eq($$select path from app_private.workflow_faults(test.provider(), '{"role": "admin", "groups": [
  {"ref": "g", "title": "G", "tasks": []},
  {"ref": "g", "title": "G", "tasks": [
    {"ref": "a", "kind": "dance", "title": "A"},
    {"ref": "a", "kind": "form", "form": "missing", "title": "A"},
    {"ref": "b", "kind": "check", "title": "B", "colour": "red", "linkUrl": "javascript:alert(1)"},
    {"ref": "c", "kind": "check", "title": "C", "linkUrl": "//example.org"}]}]}')$$,
  array['role', 'groups[0].tasks', 'groups[1].ref', 'groups[1].tasks[0].kind', 'groups[1].tasks[1].ref', 'groups[1].tasks[1].form',
    'groups[1].tasks[2].colour', 'groups[1].tasks[2].linkUrl', 'groups[1].tasks[3].linkUrl'],
  'every fault is reported with its place');
select test.fails($$update app_public.workflows set definition = '{}'$$, 'INVALID_TRANSITION', 'a published workflow never changes');

select test.add_provider('east', 'eve', jsonb_build_object('forms', test.program() -> 'forms'));
select test.add_person('early', 'host', 'eve', 'east'), test.become('eve');
select app_public.publish_workflow(test.program() #> '{workflows, 1}');
select is(test.statuses('early'), 'start/participant', 'someone who joined before any workflow starts with the first');
