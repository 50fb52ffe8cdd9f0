create trigger check_provider before insert or update on app_public.providers
for each row execute function app_private.check_provider();
