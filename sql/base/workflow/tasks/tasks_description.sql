create function app_public.tasks_description(task app_public.tasks) returns text
language sql stable as $$ select app_hidden.in_caller_language(task.texts -> 'description'); $$;

comment on function app_public.tasks_description is E'@notNull\nWhat the task is about, in the caller''s language.';
grant execute on function app_public.tasks_description to hosthome_api;
