comment on type app_public.problem is 'Something to put right before a response can be submitted.';
comment on column app_public.problem.path is
  E'@notNull\nThe ref of the field, or a cell such as `pets[1].kind`. Empty for a rule about the whole form.';
comment on column app_public.problem.code is E'@notNull\nThe kind of problem, such as `REQUIRED`.';
comment on column app_public.problem.message is E'@notNull\nWhat to do, in the person''s language.';

comment on type app_public.section_progress is 'How far one section of a response has come.';
comment on column app_public.section_progress.ref is E'@notNull\nThe ref of the section.';
comment on column app_public.section_progress.visible is E'@notNull\nWhether any of its fields is shown.';
comment on column app_public.section_progress.answered is
  E'@notNull\nHow many of the questions shown have a valid answer.';
comment on column app_public.section_progress.total is
  E'@notNull\nHow many questions are shown. A repeat counts as one, a statement as none.';
comment on column app_public.section_progress.problems is E'@notNull\nHow many problems it has.';
comment on column app_public.section_progress.complete is E'@notNull\nWhether it has no problems.';
