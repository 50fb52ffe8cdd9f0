create trigger queue_event after insert on app_public.events
for each row when (new.enrollment_id is not null) execute function app_private.queue_event();

create constraint trigger run_actions after insert on app_private.pending_triggers deferrable initially deferred
for each row execute function app_private.run_actions_at_commit();

create trigger keep_timers after insert on app_public.events
for each row when (new.kind in ('check_recorded', 'enrollment_moved', 'enrollment_created', 'enrollment_declined',
  'enrollment_withdrawn'))
execute function app_private.keep_event_timers();

create trigger keep_timers after update of status, waiting_on on app_public.tasks
for each row when (
  old.waiting_on is distinct from new.waiting_on or (old.status = 'complete') <> (new.status = 'complete'))
execute function app_private.keep_task_timers();
