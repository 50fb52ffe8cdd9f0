comment on type app_public.version_status is
  'DRAFT: can still change. AVAILABLE: the version that new work gets. DISABLED: kept for work begun on it.';
comment on type app_public.enrollment_status is 'Where an enrollment stands. Only an ACTIVE one has an open task.';
comment on type app_public.task_status is
  'Where a task or group stands. START, IN_PROGRESS and MORE_INFORMATION_NEEDED are open.';
comment on type app_public.task_kind is 'What sort of work a task is.';
comment on type app_public.party is 'Whose turn it is: the task''s own person, staff, or the other side of a match.';

comment on table app_public.workflows is
  E'@sortBy published_at\nOne published version of the ordered tasks for a role. It never changes.';
comment on column app_public.workflows.role is 'Whom it is for: GUEST or HOST.';
comment on column app_public.workflows.version is 'Counts from 1 for each role.';
comment on column app_public.workflows.status is 'AVAILABLE for the version that new people get.';
comment on column app_public.workflows.definition is 'The definition as it was published.';
comment on column app_public.workflows.published_at is 'When it was published.';

comment on table app_public.enrollments is
  E'@filterBy id person_id workflow_id status created_at\n@groupBy status workflow_id\n'
  'A guest''s or host''s way through one version of a workflow.';
comment on type app_public.enrollment_purpose is
  'MAIN: the whole workflow. MATCH: its matching groups, for a host''s further match. CHECK_IN: '
  'one form during a stay. MERGED: a main one that gave way to another when two records were merged. '
  'RENEWAL: one check or form, done again before its result runs out. '
  'FOLLOW_UP: one form after a stay. '
  'INCIDENT: the report of a member of staff on an incident. '
  'EXTRA_FORM: one form that an extension asked for.';
comment on column app_public.enrollments.purpose is 'What it is for.';
comment on column app_public.enrollments.tended_on is '@behavior -*';
comment on column app_public.enrollments.status is 'Where it stands.';
comment on column app_public.enrollments.ended_at is 'When it was completed, declined or withdrawn.';

comment on table app_public.task_groups is E'@sortBy position\nA stage of an enrollment, with its tasks.';
comment on column app_public.task_groups.any_order is 'Whether its tasks are open together, to be done in any order.';
comment on column app_public.task_groups.person_id is '@reverse none';
comment on column app_public.task_groups.enrollment_id is E'@reverse list\n@alwaysVisible';
comment on column app_public.task_groups.position is 'Its place in the enrollment, from 1.';
comment on column app_public.task_groups.ref is 'Its name in the workflow definition.';
comment on column app_public.task_groups.texts is '@behavior -*';
comment on column app_public.task_groups.status is 'Follows from its tasks; COMPLETE only when all of them are.';

-- Each kind is a type of its own in GraphQL.
do $$
begin
  execute format('comment on table app_public.tasks is %L', concat_ws(E'\n',
    '@filterBy id person_id ref kind status waiting_on completed_at',
    '@groupBy ref kind status waiting_on opened_at',
    '@interface mode:single type:kind',
    (select string_agg(format('@type %s name:%s', k.kind, app_private.task_type_name(k.kind)), E'\n' order by k.kind)
     from app_private.task_kinds k),
    '@sortBy position',
    'One step of an enrollment.'));
end;
$$;
comment on column app_public.tasks.enrollment_id is E'@reverse list\nIts enrollment. Null once it is retired.';
comment on column app_public.tasks.task_group_id is E'@reverse list\nIts group. Null once it is retired.';
comment on column app_public.tasks.position is 'Its place in the whole enrollment, from 1.';
comment on column app_public.tasks.ref is 'Its name in the workflow definition.';
comment on column app_public.tasks.kind is 'What sort of work it is.';
comment on column app_public.tasks.texts is '@behavior -*';
comment on column app_public.tasks.form_code is '@behavior -*';
comment on column app_public.tasks.joint is 'Whether it is the one meeting that a guest and a host share.';
comment on column app_public.tasks.any_order is '@behavior -*';
comment on column app_public.tasks.renews_id is 'For a renewal, the id of the complete task whose result it renews.';
comment on constraint tasks_renews_id_provider_id_fkey on app_public.tasks is '@behavior -*';
comment on column app_public.tasks.due_on is 'For a renewal, the last day on which the earlier result is valid.';
comment on column app_public.tasks.status is 'Where it stands.';
comment on column app_public.tasks.waiting_on is 'Whose turn it is. Null unless the task is open.';
comment on column app_public.tasks.resume_status is '@behavior -*';
comment on column app_public.tasks.resume_waiting_on is '@behavior -*';
comment on column app_public.tasks.opened_at is 'When it first opened.';
comment on column app_public.tasks.waived is
  'Whether it is complete because it was waived. The reason is in the history.';
comment on column app_public.tasks.completed_at is 'When it was completed.';
