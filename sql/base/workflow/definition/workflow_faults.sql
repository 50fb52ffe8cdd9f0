create function app_private.workflow_faults(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  with groups as (select * from app_private.list_items(definition -> 'groups', 'groups')),
  tasks as (select * from app_private.workflow_tasks(definition)),
  refs as (
    select item ->> 'ref' as ref, place, row_number() over (partition by item ->> 'ref' order by position) as use
    from groups
    union all
    select task ->> 'ref', place, row_number() over (partition by task ->> 'ref' order by position) from tasks
  )
  select *
  from app_private.shape_faults(
    definition, '', '{"$schema": "string", "role": "string!", "groups": "array!", "actions": "array"}')
  union all
  select 'role', 'The role must be guest or host.' where definition ->> 'role' not in ('guest', 'host')
  union all
  select 'groups', 'A workflow needs at least one group.' where definition -> 'groups' = '[]'
  union all
  select f.* from groups g,
    app_private.shape_faults(g.item, g.place,
      '{"ref": "string!", "title": "text!", "description": "text", "anyOrder": "boolean", "tasks": "array!"}') f
  union all
  select place || '.tasks', 'A group needs at least one task.' from groups where item -> 'tasks' = '[]'
  union all
  select place || '.ref', 'A ref has 1 to 200 printable characters.' from refs where ref !~ '^[^[:cntrl:]]{1,200}$'
  union all
  select place || '.ref', format('The ref "%s" is used twice.', ref) from refs where use > 1 and ref is not null
  union all
  select f.* from tasks t, app_private.task_faults(provider_id, t.task, t.place) f
  union all
  select * from app_private.further_workflow_faults(provider_id, definition);
$$;
