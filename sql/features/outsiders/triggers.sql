create trigger outdate_requests after update of status on app_public.tasks
for each row when (new.respondent = 'outsider' and old.status = 'complete' and new.status <> 'complete')
execute function app_private.outdate_requests();
