create function app_public.tasks_title(task app_public.tasks) returns text
language sql stable as $$ select app_hidden.in_caller_language(task.texts -> 'title'); $$;
comment on function app_public.tasks_title is E'@notNull\nThe task''s name, in the caller''s language.';

create function app_public.tasks_description(task app_public.tasks) returns text
language sql stable as $$ select app_hidden.in_caller_language(task.texts -> 'description'); $$;
comment on function app_public.tasks_description is E'@notNull\nWhat the task is about, in the caller''s language.';

create function app_public.tasks_link_text(task app_public.tasks) returns text
language sql stable as $$ select app_hidden.in_caller_language(task.texts -> 'linkText'); $$;
comment on function app_public.tasks_link_text is E'@notNull\nThe words of the task''s link, in the caller''s language.';

create function app_public.tasks_link_url(task app_public.tasks) returns text
language sql stable as $$ select coalesce(task.texts ->> 'linkUrl', '/tasks/' || task.id::text); $$;
comment on function app_public.tasks_link_url is E'@notNull\nWhere the task is done: `/tasks/ID` unless the workflow says otherwise.';

create function app_public.task_groups_title(task_group app_public.task_groups) returns text
language sql stable as $$ select app_hidden.in_caller_language(task_group.texts -> 'title'); $$;
comment on function app_public.task_groups_title is E'@notNull\nThe group''s name, in the caller''s language.';

grant execute on function
  app_public.tasks_title, app_public.tasks_description, app_public.tasks_link_text, app_public.tasks_link_url,
  app_public.task_groups_title
to hosthome_api;
