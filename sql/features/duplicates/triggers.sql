create trigger follow_new_identity after insert on app_public.people
for each row when (new.role in ('guest', 'host')) execute function app_private.follow_identity('id');

create trigger follow_identity after update of name, phone, status on app_public.people
for each row when (
  (old.name, old.phone, old.status = 'unconfirmed') is distinct from (new.name, new.phone, new.status = 'unconfirmed'))
execute function app_private.follow_identity('id');

create trigger follow_identity after insert or update of preferred_name, birth_date on app_public.personal_details
for each row execute function app_private.follow_identity('person_id');

create constraint trigger follow_barring after insert on app_public.events initially deferred
for each row when (new.kind in ('enrollment_declined', 'person_deactivated', 'check_recorded'))
execute function app_private.follow_barring();

create constraint trigger follow_barring after update of unfit_reasons on app_private.match_profiles initially deferred
for each row when (not new.unfit_reasons <@ old.unfit_reasons) execute function app_private.follow_barring();
