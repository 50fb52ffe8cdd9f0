comment on type app_public.conflict_mode is
  'What to do with a row whose address someone has: refuse it, pass over it, or change the details that it gives.';
comment on type app_public.row_outcome is 'What a row does, or would do.';

comment on type app_public.new_person is 'Someone to add.';
comment on column app_public.new_person.email is
  'Their address, by which they are known within the provider. Required, except with `withoutEmail`.';
comment on column app_public.new_person.name is 'The name they go by. Required for someone new.';
comment on column app_public.new_person.role is 'GUEST by default. Only an admin adds staff.';
comment on column app_public.new_person.phone is 'A phone number.';
comment on column app_public.new_person.language is 'Their language, such as `es`. The provider''s by default.';
comment on column app_public.new_person.coordinator_id is
  'The coordinator of a guest or host. For someone new, the caller by default.';
comment on column app_public.new_person.answers is
  'Answers by ref, which become their draft when its task opens. Only for someone who has yet to join.';

comment on type app_public.row_problem is 'Why a row is bad.';
comment on column app_public.row_problem.code is E'@notNull\nThe error code that the single call would give.';
comment on column app_public.row_problem.message is E'@notNull\nThe cause, in a sentence.';

comment on type app_public.import_row is 'A row as it was understood. It holds what was given, never what is stored.';
comment on column app_public.import_row.number is E'@notNull\nIts place in the list or sheet, from 1.';
comment on column app_public.import_row.outcome is E'@notNull\nWhat it does, or would do.';
comment on column app_public.import_row.id is 'The person, once created or matched for an update.';
comment on column app_public.import_row.email is 'The address.';
comment on column app_public.import_row.name is 'The name.';
comment on column app_public.import_row.role is 'The role.';
comment on column app_public.import_row.phone is 'The phone number, as E.164.';
comment on column app_public.import_row.language is 'The language.';
comment on column app_public.import_row.coordinator is 'The coordinator''s address.';
comment on column app_public.import_row.form is 'The code of the form that the answers are for.';
comment on column app_public.import_row.answers is 'The answers by ref, normalised.';
comment on column app_public.import_row.note is 'What was left out, and why.';
comment on column app_public.import_row.problems is E'@notNull\nWhy the row is bad, if it is.';

comment on type app_public.import_report is 'What adding many people did or, unless `saved`, would do.';
comment on column app_public.import_report.saved is E'@notNull\nFalse for a dry run, and when any row is bad.';
comment on column app_public.import_report.created is E'@notNull\nHow many people are new.';
comment on column app_public.import_report.updated is E'@notNull\nHow many are changed.';
comment on column app_public.import_report.unchanged is E'@notNull\nHow many were already as their row says.';
comment on column app_public.import_report.skipped is E'@notNull\nHow many rows are passed over.';
comment on column app_public.import_report.invalid is E'@notNull\nHow many rows are bad.';
comment on column app_public.import_report.invited is E'@notNull\nHow many invitations are sent.';
comment on column app_public.import_report.warnings is E'@behavior -*\nWhat was left out of a file, or assumed.';
comment on column app_public.import_report.layout is
  E'@behavior -*\nHow a file''s sheets and columns were understood, and what else a column could be.';
comment on column app_public.import_report.rows is E'@notNull\nEvery row, in order.';

comment on type app_public.people_selection is
  'Conditions that people must all fit. Staff fit only when `role` names theirs.';
comment on column app_public.people_selection.role is 'Their role.';
comment on column app_public.people_selection.status is 'The status of their account.';
comment on column app_public.people_selection.enrollment_status is 'The status of their main enrollment.';
comment on column app_public.people_selection.coordinator_id is 'Their coordinator.';
comment on column app_public.people_selection.has_coordinator is 'Whether they have a coordinator.';
comment on column app_public.people_selection.created_after is 'They were added at or after this time.';
comment on column app_public.people_selection.created_before is 'They were added before this time.';
