create trigger keep_former_birth_date after update of birth_date on app_public.personal_details
for each row when (old.birth_date > coalesce(new.birth_date, '-infinity'))
execute function app_private.keep_former_birth_date();

create trigger keep_due_consent before update of workflow_id on app_public.enrollments
for each row when (new.purpose = 'main' and new.workflow_id <> old.workflow_id)
execute function app_private.keep_due_consent();
