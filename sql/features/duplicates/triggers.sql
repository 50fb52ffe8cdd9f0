create trigger follow_identity after insert or update of name, phone, role, status on app_public.people
for each row execute function app_private.follow_identity('id');

create trigger follow_identity after insert or update of preferred_name, birth_date on app_public.personal_details
for each row execute function app_private.follow_identity('person_id');
