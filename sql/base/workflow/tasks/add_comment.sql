-- Addresses a comment to the task's person. A blank one is no comment.
create function app_private.add_comment(task app_public.tasks, text text, response_id uuid default null) returns void
language sql volatile as $$
  insert into app_public.comments (provider_id, person_id, task_id, response_id, text)
  select task.provider_id, task.person_id, task.id, response_id, c.text
  from app_private.clean_text(text, 'comment') c (text) where c.text is not null;
$$;
