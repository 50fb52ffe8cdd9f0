comment on type app_public.unfit_reason is
$$Why a home may not take a guest. OPEN_CONCERN: a guest's concern, an unsafe answer or a serious incident is open.
NOT_APPROVED: the host is paused, has withdrawn, or has steps left before matching.$$;
comment on type app_public.unfitness is 'One reason why a home may not take a guest now.';
comment on column app_public.unfitness.reason is E'@notNull\nThe reason.';
comment on column app_public.unfitness.member_id is 'The id of `member`.';
comment on column app_public.unfitness.task_id is 'The id of `task`.';

comment on type app_public.alert_severity is
$$URGENT: sent at once to the coordinators and admins, and every hour until it is acknowledged.
IMPORTANT: sent once to the coordinators. ROUTINE: shown in the app only.$$;
comment on type app_public.alert_kind is
  'What raised an alert. ANSWER: one of a form''s alerts. RULE: the action `raise_alert`. '
  'UNREACHABLE: no mail or text brought someone a notice.';
comment on table app_public.alerts is
$$@filterBy id kind severity person_id counterpart_id match_id resolved_at acknowledged_at created_at
@groupBy kind severity
@sortBy created_at desc
Something that staff must act on. For staff: the people it is about never see it.$$;
comment on column app_public.alerts.kind is 'What raised it.';
comment on column app_public.alerts.severity is 'How soon it needs someone.';
comment on column app_public.alerts.person_id is E'@alwaysVisible\nWhom it is about, or who raised the concern.';
comment on column app_public.alerts.counterpart_id is 'The other side of its match.';
comment on column app_public.alerts.match_id is E'@reverse list\nThe match that it is about, if any.';
comment on column app_public.alerts.concern_id is E'@reverse none\nThe concern, with its words.';
comment on column app_public.alerts.task_id is E'@reverse none\nThe task that it is about, if any.';
comment on column app_public.alerts.response_id is 'The submission that raised it, if any.';
comment on column app_public.alerts.texts is '@behavior -*';
comment on column app_public.alerts.restricted is 'Whether it rests on a restricted answer, and so is as private.';
comment on column app_public.alerts.holds_home is 'Whether the host''s home is unfit until it is resolved.';
comment on column app_public.alerts.cause is '@behavior -*';
comment on column app_public.alerts.cleared_at is 'When its cause went away, such as by a renewed check.';
comment on column app_public.alerts.announced_at is '@behavior -*';
comment on column app_public.alerts.acknowledged_at is 'When someone took it on.';
comment on column app_public.alerts.acknowledger_id is 'Who took it on.';
comment on column app_public.alerts.resolved_at is 'When it was closed.';
comment on column app_public.alerts.resolver_id is 'Who closed it. Null if it closed because its cause went away.';
comment on column app_public.alerts.resolution is 'What was done.';

comment on type app_public.safety_record_kind is
  'What an entry of a safety record is: something that happened, or an admin''s exception.';
comment on table app_public.safety_records is
  E'@sortBy created_at desc\n'
  'An entry of a person''s safety record. It outlasts the erasure of the guest in it. For staff.';
comment on column app_public.safety_records.person_id is E'@alwaysVisible\n@reverse list\nWhose record it is.';
comment on column app_public.safety_records.guest_id is 'The guest in it, until they are erased.';
comment on column app_public.safety_records.kind is 'What it is.';
comment on column app_public.safety_records.source_id is '@behavior -*';
comment on column app_public.safety_records.task_id is E'@reverse none\nThe task that an exception is for.';
comment on column app_public.safety_records.actor_id is 'The staff member who decided.';
comment on column app_public.safety_records.text is 'What happened, or the reason for an exception.';
comment on column app_public.safety_records.resolution is 'What was done about it.';
comment on column app_public.safety_records.restricted is
  'Whether it rests on a restricted answer, so that only admins see it.';
