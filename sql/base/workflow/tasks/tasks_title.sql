create function app_public.tasks_title(task app_public.tasks) returns text
language sql stable as $$ select app_hidden.in_caller_language(task.texts -> 'title'); $$;

comment on function app_public.tasks_title is E'@notNull\nThe task''s name, in the caller''s language.';
grant execute on function app_public.tasks_title to hosthome_api;
