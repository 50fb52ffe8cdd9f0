create trigger forget_extension_rows before delete on app_public.people
for each row execute function app_private.forget_extension_rows();

create trigger forget_extension_rows_of_staff after update of status on app_public.people
for each row when (new.status = 'erased') execute function app_private.forget_extension_rows();
