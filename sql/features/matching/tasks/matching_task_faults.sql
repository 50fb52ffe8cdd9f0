create function app_private.matching_task_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  with tasks as (
    select t.*, case when t.task @> '{"joint": true}' then 'joint' else t.task ->> 'kind' end as step
    from app_private.workflow_tasks(definition) t
  )
  select 'groups', 'Matching takes one match task, then one joint meeting, then one agreement, or none of the three.'
  from tasks
  where step in ('match', 'joint', 'agreement') having array_agg(step order by position) <> '{match, joint, agreement}'
  union all
  select place, 'The match task must be the first of its group.' from tasks
  where step = 'match' and place not like '%.tasks[0]'
  union all
  select place || '.if', 'Every match needs this task, so it cannot have a condition.' from tasks
  where step in ('match', 'joint', 'agreement') and task ? 'if'
  union all
  select distinct format('groups[%s].anyOrder', group_position - 1),
    'A group with the match task, the joint meeting or the agreement is done in order.'
  from tasks
  where step in ('match', 'joint', 'agreement')
    and definition -> 'groups' -> (group_position - 1) @> '{"anyOrder": true}';
$$;
