create trigger keep_offered_house_rules after update of status on app_public.matches
for each row when (new.status <> old.status and new.status <> 'accepted')
execute function app_private.keep_offered_house_rules();
