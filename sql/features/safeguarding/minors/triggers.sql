create trigger keep_former_birth_date after update of birth_date on app_public.personal_details
for each row when (old.birth_date > coalesce(new.birth_date, '-infinity'))
execute function app_private.keep_former_birth_date();
