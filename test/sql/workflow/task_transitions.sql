-- Every event against every status. The expected results are written out here, not read from the table.
select test.cast();

create function pg_temp.try(event text, status app_public.task_status, resume app_public.task_status default null) returns text
language plpgsql as $$
declare
  v_task uuid := test.task('hana');
  v_result text;
begin
  update app_public.tasks t set
    status = try.status, resume_status = resume, completed_at = case when try.status = 'complete' then now() end,
    waiting_on = case when try.status not in ('locked', 'complete') then 'participant'::app_public.party end
  where t.id = v_task;
  v_result := (app_private.transition_task(v_task, event)).status;
  raise sqlstate 'TT000';
exception
  when sqlstate 'TT000' then return v_result;
  when sqlstate 'HH005' then return '-';
end;
$$;

create temporary table expected (event, results) as values
  --                       locked    start           in_progress                more_information_needed  complete
  ('task_opened',       '{start,     -,              -,                         -,                       -}'::text[]),
  ('task_started',      '{-,         in_progress,    -,                         -,                       -}'),
  ('form_submitted',    '{-,         in_progress,    in_progress,               in_progress,             -}'),
  ('meeting_booked',    '{-,         in_progress,    in_progress,               in_progress,             -}'),
  ('lesson_done',       '{-,         in_progress,    in_progress,               in_progress,             -}'),
  ('changes_requested', '{-,         -,              more_information_needed,   -,                       -}'),
  ('task_completed',    '{-,         complete,       complete,                  complete,                -}'),
  ('task_waived',       '{complete,  complete,       complete,                  complete,                -}'),
  ('task_reopened',     '{-,         -,              -,                         -,                       more_information_needed}'),
  ('task_locked',       '{-,         locked,         locked,                    locked,                  -}');

select set_eq('select event from app_private.task_transitions', 'select event from expected', 'every event has its row here');
select is(pg_temp.try(e.event, s.status), e.results[s.n],
  format('%s from %s %s', e.event, s.status, case e.results[s.n] when '-' then 'is refused' else 'leads to ' || e.results[s.n] end))
from expected e, unnest(enum_range(null::app_public.task_status)) with ordinality s (status, n);

select is(pg_temp.try('task_opened', 'locked', s), s::text, format('a task locked while %s resumes so', s))
from unnest('{start, in_progress, more_information_needed}'::app_public.task_status[]) s;
select is(pg_temp.try('teleported', 'start'), '-', 'an unknown event is refused');

set constraints all immediate;
select test.fails($$update app_public.tasks set status = 'start', waiting_on = 'staff' where id = test.task('gia', 'vetting')$$, '23P01',
  'two open tasks cannot be stored');
select test.fails($$update app_public.events set reason = 'rewritten'$$, 'INVALID_TRANSITION', 'an event cannot be changed');
select test.fails($$delete from app_public.events$$, 'INVALID_TRANSITION', 'an event cannot be deleted');
