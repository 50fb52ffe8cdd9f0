create trigger count_places after insert or update of slot_id, status or delete on app_public.bookings
for each row execute function app_private.count_places();

create trigger free_booking after update of status on app_public.tasks
for each row when (new.status = 'complete' and new.kind = any (app_hidden.bookable_kinds()))
execute function app_private.free_task_booking();

create trigger free_bookings after update of status on app_public.enrollments
for each row when (new.ended_at is not null) execute function app_private.free_enrollment_bookings();

create trigger free_meetings after update of status on app_public.people
for each row when (new.status = 'deactivated' and old.status = 'active')
execute function app_private.free_person_meetings();
