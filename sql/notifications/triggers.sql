create trigger end_sms_consent after update of phone on app_public.people
for each row when (old.phone is distinct from new.phone) execute function app_private.follow_phone();
