create trigger end_sms_consent after update of phone on app_public.people
for each row when (old.phone is distinct from new.phone) execute function app_private.follow_phone();

create trigger follow_email after update of email on app_public.people
for each row when (old.email is distinct from new.email) execute function app_private.follow_email();

create trigger follow_lost_text after update of status on app_public.deliveries
for each row when (
  new.channel = 'sms' and new.status in ('failed', 'cancelled') and old.status in ('pending', 'sent')
  and new.topic <> 'phone_code' and not app_private.is_urgent(new.topic))
execute function app_private.follow_lost_text();

create trigger drop_digest_line after delete on app_public.notifications
for each row when (old.about_id is not null) execute function app_private.drop_digest_line();
