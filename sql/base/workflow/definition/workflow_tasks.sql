-- A definition's tasks in the order they are done.
create function app_private.workflow_tasks(definition jsonb)
returns table (task jsonb, place text, group_position integer, "position" integer)
language sql stable as $$
  select t.item, t.place, g.position, row_number() over (order by g.position, t.position)::integer
  from app_private.list_items(definition -> 'groups', 'groups') g,
    app_private.list_items(g.item -> 'tasks', g.place || '.tasks') t;
$$;

create function app_private.task_definition(task app_public.tasks) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_path_query_first(
      w.definition, '$.groups[*].tasks[*] ? (@.ref == $ref)', jsonb_build_object('ref', task.ref))
    from app_public.enrollments e join app_public.workflows w on w.id = e.workflow_id
    where e.id = task.enrollment_id);
end;
$$;
