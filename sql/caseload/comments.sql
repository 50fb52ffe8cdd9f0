comment on table app_public.notes is E'@sortBy created_at desc\nWhat staff wrote down about a guest or host. For staff.';
comment on column app_public.notes.author_id is 'Who wrote it. Null when an action did.';
comment on column app_public.notes.text is 'Its words, as plain text. Null once it is retracted.';

comment on table app_public.note_revisions is 'A note''s words before a change.';
comment on column app_public.note_revisions.note_id is E'@alwaysVisible\n@reverse list\n@reverseName revisions';
comment on column app_public.note_revisions.editor_id is 'Who made the change.';
comment on column app_public.note_revisions.text is 'The words that were replaced.';

comment on type app_public.enrollment_move is 'What moving one enrollment to a newer workflow would do.';
comment on column app_public.enrollment_move.from_version is E'@notNull\nThe version that it is on.';
comment on column app_public.enrollment_move.kept_tasks is E'@notNull\nThe refs of the tasks that keep their status and work.';
comment on column app_public.enrollment_move.added_tasks is E'@notNull\nThe refs of the tasks that are new.';
comment on column app_public.enrollment_move.removed_tasks is E'@notNull\nThe refs of the tasks that leave it. Their responses and history stay.';
comment on column app_public.enrollment_move.next_task is 'The ref of the first task not complete afterwards. Null if the enrollment would be complete.';
