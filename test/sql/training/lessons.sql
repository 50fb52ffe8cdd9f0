select test.cast(test.program_with('{1, tasks, 0}', '{"lessons": [
  {"ref": "one", "title": {"en": "One", "es": "Uno"}, "body": "Read this."}, {"ref": "two", "title": "Two"}]}'));
update app_public.people set language = 'es' where id = test.id('gia');

create function pg_temp.tick(ref text) returns text language sql
as $$ select concat_ws('/', t.status, t.waiting_on) from app_public.complete_lesson(test.task('gia', 'training'), ref) t $$;
create function pg_temp.lessons() returns text language sql as $$
  select string_agg(l.title || case when l.done_at is null then '' else '+' end, ' ')
  from app_public.tasks t, app_public.tasks_lessons(t) l where t.id = test.task('gia', 'training');
$$;
grant execute on function pg_temp.tick, pg_temp.lessons to hosthome_api;

select test.become('gia');
select test.fails($$select pg_temp.tick('one')$$, 'TASK_LOCKED', 'a locked training has nothing to tick');
select test.skip_to('gia', 'training'), test.skip_to('gus', 'training'), test.become('gia');
select is(test.statuses('gia'), 'complete complete start/participant locked locked', 'lessons are the person''s turn');
select test.fails($$select pg_temp.tick('two')$$, 'INVALID_TRANSITION', 'lessons are done in order');
select test.fails($$select pg_temp.tick('three')$$, 'NOT_FOUND', 'an unknown lesson is refused');
select is(array[pg_temp.tick('one'), pg_temp.tick('one')], '{in_progress/participant, in_progress/participant}', 'a lesson starts the task');
select is(pg_temp.lessons(), 'Uno+ Two', 'lessons come in order, in the person''s language, with what is done');
select is(jsonb_path_query_array(app_public.download_person_data(), '$.tasks[*].lessons[*] ? (@.done_at != null).ref'), '["one"]',
  'and what is done is in their data');
select is(array[pg_temp.tick('two'), pg_temp.tick('two')], '{complete, complete}', 'the last lesson completes the task');
select is(test.count_events('gia', 'lesson_done'), 2, 'each lesson is recorded once');
select is_empty(format('select from app_public.tasks_lessons(%L)', jsonb_populate_record(t, jsonb_build_object('id', test.task('gus', 'training')))),
  'a forged row shows nobody else''s lessons')
from app_public.tasks t where t.id = test.task('gia', 'training');
select test.become('cora'), app_public.reopen_task(test.task('gia', 'training'));
select is(pg_temp.lessons(), 'One Two', 'a reopened training is taken again');

select test.clear_mail(), test.offer('Class', 2, 10, 'training'), test.offer('Later', 3, 10, 'training');
select is(test.mail('gus@example.org'), '{slots_offered}', 'someone with lessons to do hears of the first class');
select test.book('gus', 'Class', 'training'), test.book('gia', 'Class', 'training'), pg_temp.tick('one'), pg_temp.tick('two');
select is(test.places_taken('Class'), 1, 'finishing the lessons frees a place in the class');
select test.become('cora'), app_public.record_attendance(test.booking('gus', 'training'), true);
select is(test.statuses('gus'), 'complete complete complete start/participant locked', 'attending a class completes the training');

select test.become('ada');
select app_public.publish_workflow('{"role": "host", "groups": [{"ref": "g", "title": "G", "tasks": [{"ref": "training", "kind": "training", "title": "T"}]}]}');
select test.fails($$select test.offer('Mixed', 5, 10, 'training')$$, 'INVALID_INPUT', 'a class that both roles could book must name one');
select app_public.offer_slots(test.day(5), 60, 'training', 'host', place => 'Hosts'), app_public.reopen_task(test.task('gia', 'training'));
select test.fails($$select test.book('gia', 'Hosts', 'training')$$, 'NOT_FOUND', 'a guest cannot book the hosts'' class');

select test.become_owner();
select set_eq($$select path from app_private.task_faults(test.provider(), '{"ref": "t", "kind": "training", "title": "T", "lessons": [
    {"ref": "a", "title": "A", "url": "javascript:x"}, {"ref": "a"}, 3]}', 't')$$,
  '{t.lessons[0].url, t.lessons[1].ref, t.lessons[1].title, t.lessons[2]}'::text[], 'each fault of a lesson is reported in its place');
