create function app_public.tasks_link_url(task app_public.tasks) returns text
language sql stable as $$ select coalesce(task.texts ->> 'linkUrl', '/tasks/' || task.id::text); $$;

comment on function app_public.tasks_link_url is
  E'@notNull\nWhere the task is done: `/tasks/ID` unless the workflow says otherwise.';
grant execute on function app_public.tasks_link_url to hosthome_api;
