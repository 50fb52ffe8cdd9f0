create constraint trigger tend_person after insert on app_public.events initially deferred
for each row when (new.kind in (
  'form_submitted', 'task_reopened', 'enrollment_paused', 'enrollment_resumed', 'enrollment_completed',
  'enrollment_declined', 'enrollment_withdrawn', 'enrollment_moved', 'enrollment_tasks_changed', 'person_deactivated'))
execute function app_private.tend_changed_person();

create constraint trigger tend_person after insert or update of birth_date on app_public.personal_details
initially deferred for each row execute function app_private.tend_changed_person();

create trigger follow_renewed_check after insert on app_public.events
for each row when (new.kind = 'check_recorded') execute function app_private.follow_renewed_check();
