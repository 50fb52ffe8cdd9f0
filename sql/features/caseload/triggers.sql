create trigger keep_cases_covered before update of status on app_public.people
for each row when (new.status = 'deactivated' and new.role in ('coordinator', 'admin'))
execute function app_private.keep_cases_covered();

create trigger never_changes before update or delete on app_public.note_revisions
for each row execute function app_private.refuse_change('A note''s history never changes.');

create constraint trigger refresh_case after insert or update on app_public.people deferrable initially deferred
for each row execute function app_private.refresh_case_of_person();

create constraint trigger refresh_case after insert on app_public.events deferrable initially deferred
for each row when (new.person_id is not null and not app_hidden.is_access(new.kind))
execute function app_private.refresh_case_of_event();

create constraint trigger refresh_case after insert or update of resolved_at on app_public.alerts
deferrable initially deferred for each row execute function app_private.refresh_cases_of_alert();
