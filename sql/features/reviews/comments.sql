comment on type app_public.review_decision is
  'What a reviewer decides. SEND_BACK returns the response to the level before, and is not seen by the applicant.';
comment on type app_public.review_status is 'CANCELLED: it was overtaken, by a withdrawal or a new draft for instance.';

comment on type app_public.change_request is 'A request to change the answer to one question.';
comment on column app_public.change_request.path is 'The question: a ref, or a cell such as `pets[1].kind`.';
comment on column app_public.change_request.comment is 'What should change. The applicant reads it.';

comment on type app_public.review_material is 'A submitted response as one reviewer may read it.';
comment on column app_public.review_material.answers is E'@notNull\nThe answers by field ref.';
comment on column app_public.review_material.visible_fields is
  E'@notNull\nThe top-level refs that were shown, but for those withheld.';
comment on column app_public.review_material.withheld_fields is
  E'@notNull\nThe fields that the caller may not read, answered or not.';
comment on column app_public.review_material.previous_answers is
  'The answers of the submission before, if there is one.';
comment on column app_public.review_material.changed_fields is
  E'@notNull\nThe top-level refs whose answers differ from that submission''s.';
comment on column app_public.review_material.earlier_comments is E'@notNull\nWhat the caller said of that submission.';

comment on table app_public.reviews is
  E'@filterBy id form_id reviewer_id status decision\n@groupBy reviewer_id status decision decided_at\n'
  'One reviewer''s part in one level of the review of a response. For staff.';
comment on column app_public.reviews.form_id is E'@alwaysVisible\n@reverse none\nThe form version that was answered.';
comment on column app_public.reviews.round is
  E'@notQuantity\nCounts the openings of levels within a task, from 1. The parts of a level share it.';
comment on column app_public.reviews.level is E'@notQuantity\nThe level, from 1.';
comment on column app_public.reviews.part is E'@notQuantity\nWhich part of a split level it is, from 1.';
comment on column app_public.reviews.texts is '@behavior -*';
comment on column app_public.reviews.sections is 'The sections that it covers.';
comment on column app_public.reviews.named_reviewers is
  'The addresses of the staff to whom it is limited, if it is. Others stand in when none of them may review it.';
comment on column app_public.reviews.self_assign is 'Whether a reviewer may take it themselves.';
comment on column app_public.reviews.blind is 'Whether the reviewer must not know the applicant.';
comment on column app_public.reviews.alias is 'A random name for the application, the same through all its rounds.';
comment on column app_public.reviews.status is 'Whether it is still to be decided.';
comment on column app_public.reviews.reviewer_id is 'Who has it, or who decided it.';
comment on column app_public.reviews.decision is 'What they decided.';
comment on column app_public.reviews.decided_at is 'When they decided.';

comment on table app_public.comments is 'Something that staff said to a person about a task.';
comment on column app_public.comments.response_id is '@reverse list';
comment on column app_public.comments.review_id is
  E'@reverse list\nThe review that it came with. Only staff can follow it.';
comment on column app_public.comments.path is 'The question it is about. Null when it is about the whole task.';
comment on column app_public.comments.text is 'What they said.';
comment on column app_public.comments.restricted is
  'Whether it is about a restricted answer, and so as private as that.';
comment on column app_public.comments.released is
  'False while it is held back for the rest of its level to be decided.';
