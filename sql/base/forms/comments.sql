comment on type app_public.response_status is
  'A DRAFT is for the person, and staff who are assisting them. A SUBMITTED response never changes.';

comment on table app_public.forms is
  E'@filterBy id code version status\n@groupBy code status\nOne version of a form. It never changes once published.';
comment on column app_public.forms.code is 'The name that all versions of the form share.';
comment on column app_public.forms.version is 'Counts from 1 for each code.';
comment on column app_public.forms.status is E'@behavior +orderBy\nAt most one version of a code is AVAILABLE.';
comment on column app_public.forms.definition is 'Its sections, fields and rules, with texts in every language.';
comment on column app_public.forms.as_written is E'@behavior -*\nThe definition before publishing, if that changed it.';
comment on column app_public.forms.published_at is 'When it was published.';

comment on table app_public.form_responses is
  E'@filterBy id person_id form_id status submitted_at\n@groupBy form_id status\n'
  'A person''s answers to one version of a form: one paper in a task''s stack.';
comment on column app_public.form_responses.form_id is '@alwaysVisible';
comment on column app_public.form_responses.task_id is E'@reverse none\n@alwaysVisible';
comment on column app_public.form_responses.position is 'Its place in the stack, from 1 at the bottom.';
comment on column app_public.form_responses.status is 'Whether it has been submitted.';
comment on column app_public.form_responses.revision is
  'Grows with each save. Send it as `expectedRevision` to detect a clash.';
comment on column app_public.form_responses.answers is
  E'@behavior -*\nA draft''s answers, or those of a submission that all staff may read. See '
  'form_responses_readable_answers.';
comment on column app_public.form_responses.flaws is '@behavior -*';
comment on column app_public.form_responses.visible_fields is '@behavior -*';
comment on column app_public.form_responses.read_only_fields is 'The fields whose `editableIf` does not hold now.';
comment on column app_public.form_responses.hidden_paths is
  'The cells hidden inside rows of repeats, such as `pets[1].breed`.';
comment on column app_public.form_responses.required_paths is 'The fields and cells that need an answer now.';
comment on column app_public.form_responses.problems is 'What stands in the way of submitting, in the form''s order.';
comment on column app_public.form_responses.locked_sections is
  'The refs of the sections of a linear form that take no changes yet, because an earlier one has problems.';
comment on column app_public.form_responses.offered_choices is
  'The values now on offer, by the path of each shown field or cell that has `narrowBy`.';
comment on column app_public.form_responses.evaluated_on is
  E'@behavior -*\nThe day for which a draft was worked out, if its form reads the date.';
comment on column app_public.form_responses.progress is 'How far each section of a draft has come.';
comment on column app_public.form_responses.submitted_at is 'When it was submitted.';

comment on table app_public.signatures is E'@sortBy signed_at\nThe record of a signature on a submitted response.';
comment on column app_public.signatures.response_id is '@reverse list';
comment on column app_public.signatures.signer_id is
  'Who signed. An outsider has no record, so theirs names whom the form is about: see the response''s `outsiderName`.';
comment on column app_public.signatures.path is 'The signature field.';
comment on column app_public.signatures.signed_at is 'When they signed.';
comment on column app_public.signatures.content_hash is
  'A salted SHA-256 of the form version, the answers, the files, the signer and the time.';

comment on table app_public.reporting_columns is
  E'@behavior -query:resource:single -query:resource:connection -node\n@sortBy position\n'
  'A column of the flat views that a form version has in the schema `reporting`.';
comment on column app_public.reporting_columns.form_id is E'@alwaysVisible\n@reverse list\nThe form version.';
comment on column app_public.reporting_columns.position is 'The field''s place in the form.';
comment on column app_public.reporting_columns.ref is 'The field that the column holds.';
comment on column app_public.reporting_columns.view_name is 'The view: the form''s own, or a repeat''s.';
comment on column app_public.reporting_columns.column_name is 'The column. It depends only on the ref.';
comment on column app_public.reporting_columns.data_type is 'Its PostgreSQL type.';

comment on type app_public.form_preview is 'What a draft with some answers would look like.';
comment on column app_public.form_preview.answers is E'@notNull\nThe answers, normalised.';
comment on column app_public.form_preview.visible_fields is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.read_only_fields is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.hidden_paths is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.required_paths is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.problems is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.locked_sections is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.offered_choices is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.quoted_texts is E'@notNull\nAs on a response.';
comment on column app_public.form_preview.progress is E'@notNull\nAs on a response.';

comment on type app_public.change_kind is 'How a part of a definition differs between two versions.';
comment on type app_public.form_change is 'One difference between two versions of a form.';
comment on column app_public.form_change.kind is E'@notNull\nWhat sort of difference it is.';
comment on column app_public.form_change.ref is 'The section or field. Null for the form itself.';
comment on column app_public.form_change.key is 'For CHANGED, the key whose value differs.';
comment on column app_public.form_change.before is 'The earlier value or, for MOVED, place.';
comment on column app_public.form_change.after is 'The later value or, for MOVED, place.';

comment on column app_public.people.allows_assistance is
  'Whether they let their coordinator and admins fill in forms with them. Someone with no sign-in need not.';
comment on type app_public.signing_method is
$$OWN_SIGN_IN: signed in as themselves. IN_PERSON: on a staff member's device, which was handed to them. PAPER: on
paper, of which staff attached a copy.$$;
comment on column app_public.signatures.method is 'How it was signed.';
comment on column app_public.signatures.witness_id is
  E'@reverse none\nThe staff member on whose device it was signed, or who attached the paper copy.';
comment on column app_public.signatures.paper_id is E'@reverse none\nThe signed paper copy.';

comment on type app_public.respondent is
  'Who fills in a form: the person whom it is about, staff, or someone without an account who is sent a link.';
comment on column app_public.tasks.respondent is 'Who fills in the form. PARTICIPANT for any other kind of task.';
comment on column app_public.tasks.shared is 'Whether the task''s person may read what is submitted for it.';
comment on column app_public.form_responses.respondent is 'Who filled it in. `person` is whom it is about.';
comment on column app_public.form_responses.shared is 'Whether the person whom it is about may read it.';
comment on column app_public.form_responses.author_id is
  E'@reverse none\nThe staff member who filled it in, if the respondent is STAFF.';
comment on column app_public.form_responses.outsider_name is 'Who was asked, if the respondent is OUTSIDER.';
comment on column app_public.form_responses.outsider_language is 'The language in which an outsider answered.';
