create trigger count_taken_places after insert or delete or update of status, host_id on app_public.matches
for each row execute function app_private.count_taken_places();

-- Whatever can change whether someone is approved, or which answers count, leaves one of these events.
create trigger follow_with_profile after insert on app_public.events
for each row when (new.kind in (
  'task_opened', 'task_completed', 'task_waived', 'task_reopened', 'check_recorded',
  'person_deactivated', 'person_reactivated'
) or new.kind like 'enrollment\_%')
execute function app_private.follow_with_profile();

create trigger never_changes before update of definition, version or delete on app_public.match_rule_sets
for each row execute function app_private.refuse_change('Published match rules never change.');

create trigger mirror_booking after insert or update of slot_id, status on app_public.bookings
for each row execute function app_private.mirror_booking();

create trigger delete_paper_copy after delete on app_public.agreement_signatures
for each row when (old.paper_id is not null) execute function app_private.delete_paper_copy();
