comment on table app_public.thread_messages is
  E'@sortBy created_at desc\n@filterBy id person_id created_at\n'
  'A message between a guest or host and staff. The person, their present coordinator and admins can read it.';
comment on column app_public.thread_messages.person_id is E'@reverse none\nThe guest or host whose thread it is in.';
comment on column app_public.thread_messages.author_id is E'@reverse none\nWho wrote it.';
comment on column app_public.thread_messages.from_staff is 'Whether staff wrote it.';
comment on column app_public.thread_messages.text is 'Its words, as plain text.';
comment on column app_public.thread_messages.retry_key is '@behavior -*';
comment on column app_public.thread_messages.awaits_answer is
  'True until staff answer it, or say that it needs no answer.';
comment on column app_public.thread_messages.read_at is 'For a message from staff: when the person read it.';
