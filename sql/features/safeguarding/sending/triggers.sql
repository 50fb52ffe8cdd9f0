create trigger alert_blocked_sending after update of blocked on app_public.deliveries
for each row when (new.blocked) execute function app_private.alert_blocked_sending();

create trigger clear_blocked_sending after update of status on app_public.deliveries
for each row when (new.status = 'sent') execute function app_private.clear_blocked_sending();
