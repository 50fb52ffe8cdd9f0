comment on column app_public.providers.incident_form_code is 'The code of the form for incident reports, if any.';

comment on table app_public.incidents is
$$@filterBy id person_id match_id created_at
@sortBy created_at desc
Something that happened to a guest or a host, as staff recorded it. For staff: the people it is about never see it.$$;
comment on column app_public.incidents.person_id is
  E'@alwaysVisible\n@reverse none\nWhom it is about. With a match, this is the guest, unless they had been erased.';
comment on column app_public.incidents.match_id is E'@reverse list\nThe match or stay that it is about, if any.';
comment on column app_public.incidents.recorder_id is E'@reverse none\nWho recorded it, and writes its report.';
comment on column app_public.incidents.summary is 'What happened, in short, as plain text.';
comment on column app_public.incidents.occurred_on is 'The day that it happened.';
comment on column app_public.incidents.is_serious is 'Whether it was sent to the admins and held the home.';
comment on column app_public.incidents.alert_id is
  E'@reverseName incident\nIts alert. The incident is open until that is resolved.';
comment on column app_public.incidents.report_task_id is
  E'@reverseName incident\nThe recorder''s form task that holds the report. Null if the provider had no form for it.';

comment on table app_public.follow_ups is
  E'@sortBy created_at\nSomething to do after an incident or a note. For staff.';
comment on column app_public.follow_ups.incident_id is E'@reverse list\nIts incident, if it follows one.';
comment on column app_public.follow_ups.text is
  'What is to be done. Null means writing the incident''s report, or what the note says.';
comment on column app_public.follow_ups.due_on is 'By when.';
comment on column app_public.follow_ups.owner_id is E'@reverse none\nWho is to do it.';
comment on column app_public.follow_ups.done_at is 'When it was done.';
comment on column app_public.follow_ups.doer_id is E'@reverse none\nWho marked it as done.';
comment on column app_public.follow_ups.outcome is 'What was done.';
