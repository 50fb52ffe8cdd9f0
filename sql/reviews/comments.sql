comment on type app_public.review_decision is 'What a reviewer decides about a submitted response.';

comment on type app_public.change_request is 'A request to change the answer to one question.';
comment on column app_public.change_request.path is 'The question: a ref, or a cell such as `pets[1].kind`.';
comment on column app_public.change_request.comment is 'What should change. The applicant reads it.';

comment on table app_public.reviews is E'@sortBy decided_at\nA decision on a submitted response. For staff.';
comment on column app_public.reviews.reviewer_id is 'Who decided.';
comment on column app_public.reviews.decision is 'What they decided.';
comment on column app_public.reviews.decided_at is 'When they decided.';

comment on table app_public.comments is 'Something that staff said to a person about a task.';
comment on column app_public.comments.response_id is '@reverse list';
comment on column app_public.comments.path is 'The question it is about. Null when it is about the whole task.';
comment on column app_public.comments.text is 'What they said.';
