create function app_public.task_groups_title(task_group app_public.task_groups) returns text
language sql stable as $$ select app_hidden.in_caller_language(task_group.texts -> 'title'); $$;

comment on function app_public.task_groups_title is E'@notNull\nThe group''s name, in the caller''s language.';
grant execute on function app_public.task_groups_title to hosthome_api;
