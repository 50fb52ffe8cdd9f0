create trigger never_changes
before update of outcome, checked_on, expires_on, evidence, member_id or delete on app_public.check_records
for each row execute function app_private.refuse_change('A check''s record never changes. Make a new one.');

create trigger rest_on_evidence before insert on app_public.check_records
for each row execute function app_private.rest_on_evidence();
