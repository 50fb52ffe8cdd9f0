comment on table app_public.events is
  E'@filterBy id person_id actor_id task_id kind created_at\n@groupBy kind\n@sortBy created_at desc\n'
  'One entry of the append-only history. For staff.';
comment on column app_public.events.person_id is
  E'@reverseName timeline\nWhom it is about. Null for changes to the provider itself.';
comment on column app_public.events.actor_id is 'Who did it. Null when nobody was signed in.';
comment on column app_public.events.kind is 'What happened, such as `task_completed`.';
comment on column app_public.events.from_status is 'The status before, in lower case.';
comment on column app_public.events.to_status is 'The status after, in lower case.';
comment on column app_public.events.reason is 'Why, in the actor''s words.';
comment on column app_public.events.details is 'Ids and other facts, by kind. Never an answer.';
