create constraint trigger signal_change after insert or update on app_public.thread_messages initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_progress();

create trigger hand_over_thread after update of coordinator_id on app_public.people
for each row when (old.coordinator_id is distinct from new.coordinator_id)
execute function app_private.hand_over_thread();
