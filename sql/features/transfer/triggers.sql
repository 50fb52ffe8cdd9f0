create trigger begin_imported_draft after insert or update of status on app_public.tasks
for each row when (new.kind = 'form' and new.status = 'start') execute function app_private.begin_imported_draft();
