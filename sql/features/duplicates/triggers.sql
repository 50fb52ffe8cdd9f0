create trigger follow_identity after insert or update of name, phone, role, status on app_public.people
for each row execute function app_private.follow_identity('id');

create trigger follow_identity after insert or update of preferred_name, birth_date on app_public.personal_details
for each row execute function app_private.follow_identity('person_id');

create constraint trigger follow_barring after insert on app_public.events initially deferred
for each row when (new.kind in (
  'enrollment_declined', 'person_deactivated', 'paused_for_safety', 'check_recorded', 'concern_raised'))
execute function app_private.follow_barring();
