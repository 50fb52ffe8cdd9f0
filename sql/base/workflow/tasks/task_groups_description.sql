create function app_public.task_groups_description(task_group app_public.task_groups) returns text
language sql stable as $$
  select app_hidden.in_caller_language(task_group.texts -> 'description');
$$;

comment on function app_public.task_groups_description is 'What the group is about, in the caller''s language.';
grant execute on function app_public.task_groups_description to hosthome_api;
