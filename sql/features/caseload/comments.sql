comment on table app_public.notes is
  E'@filterBy id person_id author_id created_at occurred_at\n@groupBy author_id kind channel reached\n'
  '@sortBy created_at desc\nWhat staff wrote down about a guest or host. For staff.';
comment on column app_public.notes.author_id is 'Who wrote it. Null when an action did.';
comment on column app_public.notes.text is
  'Its words, as plain text. Empty for a contact without any, and null once it is retracted.';

comment on table app_public.note_revisions is 'What a note said before a change.';
comment on column app_public.note_revisions.note_id is E'@alwaysVisible\n@reverse list\n@reverseName revisions';
comment on column app_public.note_revisions.editor_id is 'Who made the change.';
comment on column app_public.note_revisions.text is 'The words that were replaced.';

comment on type app_public.enrollment_move is 'What moving one enrollment to a newer workflow would do.';
comment on column app_public.enrollment_move.from_version is E'@notNull\nThe version that it is on.';
comment on column app_public.enrollment_move.kept_tasks is
  E'@notNull\nThe refs of the tasks that keep their status and work.';
comment on column app_public.enrollment_move.added_tasks is E'@notNull\nThe refs of the tasks that are new.';
comment on column app_public.enrollment_move.removed_tasks is
  E'@notNull\nThe refs of the tasks that leave it. Their responses and history stay.';
comment on column app_public.enrollment_move.next_task is
  'The ref of the first task not complete afterwards. Null if the enrollment would be complete.';

comment on type app_public.case_status is 'Where a guest or host stands in the programme.';
comment on type app_public.case_tab is
  'The tabs of the caseload. STAFF_TURN wins over the others. MATCHING: '
  'waiting on the other side, or for a stay to start.';
comment on type app_public.tab_count is 'How many cases one tab has.';
comment on column app_public.tab_count.tab is E'@notNull\nThe tab.';
comment on column app_public.tab_count.count is E'@notNull\nIts cases.';

comment on table app_public.cases is
  E'@sortBy last_activity_at desc\nA guest or host as a line of the caseload. Its id is the person''s. For staff.';
comment on column app_public.cases.person_id is E'@alwaysVisible\nThe guest or host.';
comment on column app_public.cases.name is E'@behavior +orderBy\nThe person''s name.';
comment on column app_public.cases.role is E'@behavior +orderBy +filterBy\nGUEST or HOST.';
comment on column app_public.cases.coordinator_id is 'Their coordinator.';
comment on column app_public.cases.status is E'@behavior +orderBy +filterBy\nWhere they stand.';
comment on column app_public.cases.tab is E'@behavior +filterBy\nThe one tab that lists them.';
comment on column app_public.cases.stage is E'@behavior +orderBy +filterBy\nThe ref of the group that `task` is in.';
comment on column app_public.cases.task_id is E'@reverse none\nTheir open task, or the one at which they stopped.';
comment on column app_public.cases.waiting_on is E'@behavior +orderBy +filterBy\nWhose turn it is.';
comment on column app_public.cases.last_activity_at is
  'The time of the latest entry in their timeline. Saving a draft makes none.';
comment on column app_public.cases.texts is '@behavior -*';
comment on column app_public.cases.search_text is '@behavior -*';
