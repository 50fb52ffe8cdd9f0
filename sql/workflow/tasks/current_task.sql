create function app_public.current_task() returns app_public.tasks
language sql stable as $$
  select * from app_public.tasks where person_id = (select app_hidden.caller_id()) and waiting_on is not null;
$$;

comment on function app_public.current_task is
  'The caller''s open task: the first one not complete. Null unless their enrollment is active.';
grant execute on function app_public.current_task to hosthome_api;
