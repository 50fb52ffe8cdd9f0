create trigger follow_file_change after insert on app_public.events
for each row when (new.kind in ('task_reopened', 'task_completed', 'task_waived', 'people_merged'))
execute function app_private.follow_file_change();

create trigger follow_late_worry after insert on app_public.alerts
for each row when (new.kind = 'answer') execute function app_private.follow_late_worry();

create trigger follow_new_name after update of name on app_public.people
for each row when (new.name <> old.name and new.status = 'active' and new.role = 'host')
execute function app_private.follow_new_name();

create trigger announce_approval after update of waiting_on on app_public.tasks
for each row when (new.kind = 'approval' and old.waiting_on is null and new.waiting_on is not null)
execute function app_private.announce_approval();

create trigger follow_staff_change after update of status on app_public.people
for each row when (new.role in ('admin', 'coordinator') and new.status <> old.status)
execute function app_private.follow_staff_change();
