create trigger keep_cases_covered before update of status on app_public.people
for each row when (new.status = 'deactivated' and new.role in ('coordinator', 'admin'))
execute function app_private.keep_cases_covered();

create trigger never_changes before update or delete on app_public.note_revisions
for each row execute function app_private.refuse_change('A note''s history never changes.');
