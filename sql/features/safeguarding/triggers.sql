create trigger follow_submission after update of status on app_public.form_responses
for each row when (new.status = 'submitted') execute function app_private.follow_submission();

create trigger fail_checks_on_unsafe_evidence after update of status on app_public.form_responses
for each row when (new.status = 'submitted' and new.respondent = 'staff')
execute function app_private.fail_checks_on_unsafe_evidence();

create trigger follow_holding_alert after insert or update of resolved_at on app_public.alerts
for each row when (new.holds_home) execute function app_private.follow_holding_alert();

create constraint trigger keep_alerts after update of unfit_reasons on app_private.match_profiles initially deferred
for each row when (old.unfit_reasons <> new.unfit_reasons)
execute function app_private.follow_matches_of_host('person_id');

create constraint trigger keep_alerts after update of status on app_public.matches initially deferred
for each row when (new.status >= 'staying') execute function app_private.follow_matches_of_host('host_id');

create trigger never_deleted before delete on app_public.safety_records
for each row execute function app_private.refuse_change('A safety record is never deleted.');

create trigger follow_password_reset after insert on app_public.events
for each row when (new.kind = 'password_reset_withheld') execute function app_private.follow_password_reset();
