create trigger restart_lessons after update of status on app_public.tasks
for each row when (new.kind = 'training' and old.status = 'complete' and new.status <> 'complete')
execute function app_private.restart_lessons();
