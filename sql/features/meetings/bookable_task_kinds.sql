create function app_public.bookable_task_kinds() returns setof app_public.task_kind
language sql stable as $$
  select unnest(app_hidden.bookable_kinds());
$$;

comment on function app_public.bookable_task_kinds is
  E'@behavior +list -connection\nThe kinds of task for which a slot can be offered and booked.';
grant execute on function app_public.bookable_task_kinds to hosthome_api;
