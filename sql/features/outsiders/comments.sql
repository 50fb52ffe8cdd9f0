comment on table app_public.form_requests is
  E'@sortBy created_at\nSomeone without an account who is asked to fill in a form about a person.';
comment on type app_public.request_status is 'Where a request stands. Only a SENT one has a link that works.';
comment on type app_public.request_problem is 'Why mail cannot reach an outsider.';
comment on type app_public.request_action is 'Something that can be done to a request.';
comment on type app_public.requested_form is 'All that an outsider''s link shows.';
comment on column app_public.form_responses.request_id is E'@reverse none\nThe request that it answers, if any.';
comment on column app_public.deliveries.request_id is
  E'@reverse none\nSet for mail that goes to an outsider on the person''s behalf.';

comment on column app_public.form_requests.person_id is E'@reverse none\nWhom the form is about.';
comment on column app_public.form_requests.task_id is E'@reverse none\nThe task that asks.';
comment on column app_public.form_requests.form_id is E'@reverse none\nThe form version.';
comment on column app_public.form_requests.source_key is '@behavior -*';
comment on column app_public.form_requests.row_index is 'The row that named them, from 0.';
comment on column app_public.form_requests.replaces_id is E'@reverse none\nThe request that it replaces.';
comment on column app_public.form_requests.name is 'Null while nobody is named.';
comment on column app_public.form_requests.email is 'Their address, if they have one.';
comment on column app_public.form_requests.phone is 'Their number, for staff.';
comment on column app_public.form_requests.restricted is 'Whether a restricted answer named them.';
comment on column app_public.form_requests.is_replaceable is 'Whether someone else may answer in their place.';
comment on column app_public.form_requests.needs_confirmation is 'Whether contact waits for the person to agree.';
comment on column app_public.form_requests.is_confirmed is 'Whether the person has agreed to contact.';
comment on column app_public.form_requests.is_current is 'False once the task has asked afresh.';
comment on column app_public.form_requests.is_superseded is 'Whether a DECLINED or ERASED one was replaced.';
comment on column app_public.form_requests.status is 'Where it stands.';
comment on column app_public.form_requests.problem is 'Why mail cannot reach them.';
comment on column app_public.form_requests.seconds_valid is '@behavior -*';
comment on column app_public.form_requests.seconds_to_remind is '@behavior -*';
comment on column app_public.form_requests.created_at is 'When it was made.';
comment on column app_public.form_requests.sent_at is 'When it was last sent.';
comment on column app_public.form_requests.expires_at is 'When its link stops working.';
comment on column app_public.form_requests.answered_at is 'When the answers came.';
comment on column app_public.form_requests.taken_by_id is E'@reverse none\nThe staff member who took them.';

comment on column app_public.requested_form.provider_name is E'@notNull\nWho asks.';
comment on column app_public.requested_form.about_name is E'@notNull\nWhom it is about, by preferred name.';
comment on column app_public.requested_form.outsider_name is E'@notNull\nWho is asked.';
comment on column app_public.requested_form.expires_at is 'When the link stops working.';
comment on column app_public.requested_form.is_shared is E'@notNull\nWhether the person will read the answers.';
comment on column app_public.requested_form.definition is E'@notNull\nThe form, in one language.';
comment on column app_public.requested_form.evaluation is E'@notNull\nThe draft so far.';
