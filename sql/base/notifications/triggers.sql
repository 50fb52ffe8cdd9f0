create trigger end_sms_consent after update of phone on app_public.people
for each row when (old.phone is distinct from new.phone) execute function app_private.follow_phone();

create trigger follow_email after update of email on app_public.people
for each row when (old.email is distinct from new.email) execute function app_private.follow_email();
