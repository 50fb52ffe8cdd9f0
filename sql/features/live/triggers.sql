-- Deferred, so that a veil drawn later in the same transaction already counts.
create constraint trigger signal_change after insert or update on app_public.tasks initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_progress();

create constraint trigger signal_change after insert or update on app_public.enrollments initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_progress();

create constraint trigger signal_change after insert or update on app_public.people initially deferred
for each row when (new.status <> 'unconfirmed' and app_private.is_watched(new.provider_id))
execute function app_private.signal_person();

create constraint trigger signal_change after insert or update on app_public.notes initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_about_person();

create constraint trigger signal_change after insert or update on app_public.reviews initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_review();

create trigger signal_end after delete on app_private.sessions
for each row when (old.is_watching) execute function app_private.signal_session_end();

create constraint trigger signal_change after insert or update on app_public.alerts initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_about_person();

create constraint trigger signal_change after insert or update on app_public.referrals initially deferred
for each row when (app_private.is_watched(new.provider_id)) execute function app_private.signal_about_person();
