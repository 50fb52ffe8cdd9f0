create trigger follow_household after update of status on app_public.form_responses
for each row when (new.status = 'submitted' and new.respondent = 'participant')
execute function app_private.follow_host_submission();

create trigger follow_household after insert on app_public.events
for each row when (new.kind in ('task_opened', 'task_reopened', 'enrollment_moved', 'person_reactivated'))
execute function app_private.follow_household_event();

create trigger follow_consent after update of status on app_public.form_requests
for each row when (old.status <> new.status and new.status in ('answered', 'declined'))
execute function app_private.follow_consent();

create trigger follow_new_address after insert on app_public.form_requests
for each row when (new.replaces_id is not null) execute function app_private.follow_consent();

create trigger follow_erasure before delete on app_public.form_requests
for each row execute function app_private.follow_consent();
