comment on type app_public.check_outcome is 'How a check came out.';

comment on table app_public.check_records is
  E'@sortBy created_at desc\nOne result of a check. It never changes. For staff.';
comment on column app_public.check_records.task_id is E'@reverse none\n@alwaysVisible';
comment on column app_public.check_records.recorder_id is 'Who recorded it.';
comment on column app_public.check_records.outcome is 'How it came out.';
comment on column app_public.check_records.checked_on is 'When the check was done.';
comment on column app_public.check_records.expires_on is 'Its last valid day, if it has one.';
comment on column app_public.check_records.evidence is 'What was seen.';
comment on column app_public.check_records.response_id is
  E'@reverse none
The submission that it rests on, if its task has `evidence`.';
