create function app_public.tasks_link_text(task app_public.tasks) returns text
language sql stable as $$ select app_hidden.in_caller_language(task.texts -> 'linkText'); $$;

comment on function app_public.tasks_link_text is
  E'@notNull\nThe words of the task''s link, in the caller''s language.';
grant execute on function app_public.tasks_link_text to hosthome_api;
