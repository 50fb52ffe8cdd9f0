create trigger follow_task after update of status on app_public.tasks
for each row
  when (new.kind = 'form' and (new.status in ('complete', 'more_information_needed') or old.opened_at is null))
execute function app_private.follow_task();

create trigger follow_retired_task after update of enrollment_id on app_public.tasks
for each row when (new.kind = 'form' and new.enrollment_id is null) execute function app_private.follow_task();

create trigger follow_ended_enrollment after update of status on app_public.enrollments
for each row when (new.ended_at is not null) execute function app_private.follow_ended_enrollment();

create trigger release_unfit_reviews after update of status, role, coordinator_id on app_public.people
for each row
  when ((old.status, old.role, old.coordinator_id) is distinct from (new.status, new.role, new.coordinator_id))
execute function app_private.release_unfit_reviews();

create trigger delete_review after delete on app_hidden.review_subjects
for each row execute function app_private.delete_review();
