create trigger forget_events before delete on app_public.people
for each row when (old.role in ('guest', 'host')) execute function app_private.forget_events();
