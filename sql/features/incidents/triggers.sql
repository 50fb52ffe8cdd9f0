create trigger follow_report after update of status on app_public.form_responses
for each row when (new.status = 'submitted') execute function app_private.follow_report();

create trigger keep_incident_resolution after update of resolution on app_public.alerts
for each row when (new.kind = 'incident') execute function app_private.keep_incident_resolution();

create trigger never_changes before update of summary, occurred_on or delete on app_public.incidents
for each row execute function app_private.refuse_change('What an incident says never changes.');

create trigger delete_report after delete on app_public.incidents
for each row execute function app_private.delete_report();
