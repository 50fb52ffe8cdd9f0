comment on type app_public.shared_list is 'Choices that several questions must have in common.';
comment on column app_public.shared_list.questions is E'@notNull\nThe questions.';
comment on column app_public.shared_list.revision is E'@notNull\nChanges whenever their choices do.';

comment on type app_public.list_question is 'A question that uses a shared list.';
comment on column app_public.list_question.form is E'@notNull\nIts form''s code.';
comment on column app_public.list_question.ref is E'@notNull\nIts ref.';
comment on column app_public.list_question.form_title is 'Its form''s name, in the caller''s language.';
comment on column app_public.list_question.title is 'Its title, in the caller''s language.';
comment on column app_public.list_question.choices is 'Its choices once the drafts are published.';
comment on column app_public.list_question.published_choices is E'@notNull\nIts choices in the available version.';

comment on type app_public.choice_count is 'How many people picked some choices.';
comment on column app_public.choice_count.guests is E'@notNull\nThe guests.';
comment on column app_public.choice_count.hosts is E'@notNull\nThe hosts.';
