comment on type app_public.public_form_purpose is
  'SCREENING: before a guest signs up. REFERRAL: for someone else. OWN_REQUEST: the referral form, for oneself.';

comment on type app_public.welcome_page is 'A provider''s public page, in one language. Its longer texts are Markdown.';
comment on column app_public.welcome_page.name is E'@notNull\nThe provider''s name.';
comment on column app_public.welcome_page.country is E'@notNull\nIts country, as a two-letter code.';
comment on column app_public.welcome_page.phone is 'Its phone number, in E.164.';
comment on column app_public.welcome_page.crisis_line is 'Where to get help at any hour.';
comment on column app_public.welcome_page.introduction is 'What the programme is.';
comment on column app_public.welcome_page.privacy_notice is 'What happens to what people tell it.';
comment on column app_public.welcome_page.elsewhere is 'Where else to turn, for someone whom it cannot help.';
comment on column app_public.welcome_page.questions is E'@notNull\nCommon questions, in order.';
comment on column app_public.welcome_page.guest_sign_up_open is E'@notNull\nWhether it takes `signUpGuest`.';
comment on column app_public.welcome_page.host_sign_up_open is E'@notNull\nWhether it takes `signUpHost`.';
comment on column app_public.welcome_page.open_forms is E'@notNull\nThe forms that `publicForm` opens.';
comment on column app_public.welcome_page.min_guest_age is 'The youngest age that it serves, if it has set one.';
comment on column app_public.welcome_page.max_guest_age is 'The oldest age that it serves, if it has set one.';

comment on type app_public.question_and_answer is 'A common question on a public page.';
comment on column app_public.question_and_answer.question is E'@notNull\nThe question.';
comment on column app_public.question_and_answer.answer is E'@notNull\nIts answer, as Markdown.';

comment on type app_public.front_door_settings is 'What an admin has set for the public page.';
comment on column app_public.front_door_settings.texts is
  E'@notNull\nTexts by language: introduction, crisisLine, privacyNotice, elsewhere, questions: [{question, answer}].';
comment on column app_public.front_door_settings.screening_form is 'The code of the screening form.';
comment on column app_public.front_door_settings.referral_form is 'The code of the referral form.';
comment on column app_public.front_door_settings.referrals_open is E'@notNull\nWhether anyone may refer someone.';

comment on type app_public.blank_form is 'A public form, as it is opened.';
comment on column app_public.blank_form.ticket is
  E'@notNull\nStands for this opening of this version in later calls. It is good for seven days.';
comment on column app_public.blank_form.definition is
  E'@notNull\nThe form, as `Form.localizedDefinition` would give it.';
comment on column app_public.blank_form.evaluation is E'@notNull\nWhat it shows before any answer.';

comment on type app_public.screening_result is 'What a screening comes to.';
comment on column app_public.screening_result.is_ruled_out is E'@notNull\nWhether the programme is not for them.';
comment on column app_public.screening_result.messages is E'@notNull\nWhy, and where else to turn.';

comment on type app_public.referral_status is
  'WAITING: in the queue. ACCEPTED: a guest was made. LINKED: filed with a known guest. DECLINED: neither.';

comment on table app_public.referrals is
  E'@filterBy status person_id created_at\nWhat someone with no account said of a person who needs a place.';
comment on column app_public.referrals.form_id is E'@alwaysVisible\n@reverse none';
comment on column app_public.referrals.status is 'What has been decided.';
comment on column app_public.referrals.is_own_request is
  'Whether it came through the way in for people who ask for themselves.';
comment on column app_public.referrals.language is 'The language that it was filled in.';
comment on column app_public.referrals.name is 'The name of the person referred.';
comment on column app_public.referrals.email is 'Their address as it was typed. Nothing is sent to it.';
comment on column app_public.referrals.phone is 'Their number as it was typed, in E.164. Nothing is sent to it.';
comment on column app_public.referrals.birth_date is 'Their date of birth as it was typed.';
comment on column app_public.referrals.acknowledger_id is 'Who is following it up.';
comment on column app_public.referrals.person_id is 'The guest who was made of it, or whom it was linked to.';
comment on column app_public.referrals.decider_id is 'Who decided.';
comment on column app_public.referrals.decided_at is 'When it was decided.';
comment on column app_public.referrals.reason is 'Why it was declined.';
