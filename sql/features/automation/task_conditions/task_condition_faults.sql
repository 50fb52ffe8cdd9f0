-- What the names in a task's `if` stand for: answers, as in a rule, and two facts of the person's record.
create function app_private.task_condition_fields(provider_id uuid, workflow jsonb, task jsonb) returns jsonb
language sql stable as $$
  select coalesce(jsonb_object_agg(f.key, f.value), '{}') from (
    select * from jsonb_each(app_private.condition_fields(provider_id, workflow, task - 'task' - 'on'))
    where not value ? 'fact'
    union all
    select * from jsonb_each(
      '{"$age": {"type": "number", "fact": "age"}, "$birthDate": {"type": "date", "fact": "birthDate"}}')
    where key in (select app_private.condition_refs(task -> 'if'))
  ) f;
$$;

-- Staff and the person all see which tasks there are, so a condition reads only what they may all read.
create function app_private.task_condition_faults(provider_id uuid, workflow jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  with tasks as (select * from app_private.workflow_tasks(workflow)),
  conditions as (
    select t.*, app_private.task_condition_fields(provider_id, workflow, t.task) as fields
    from tasks t where t.task ? 'if'
  )
  select f.path, f.message || case when f.message like 'Unknown ref%'
    then ' Use $age, $birthDate or a top-level ref, written TASK.REF if several tasks have it.' else '' end
  from conditions c, app_private.condition_faults(c.task -> 'if', c.fields, c.place || '.if') f
  union all
  select c.place || '.if', m.message
  from conditions c
  cross join jsonb_each(c.fields) f
  join tasks s on s.task -> 'ref' = f.value -> 'task'
  cross join lateral (select case
    when s.position >= c.position
      or (s.group_position = c.group_position and
        workflow -> 'groups' -> (c.group_position - 1) @> '{"anyOrder": true}')
      then format('A task can depend only on a form that is done before it, and %s is not on one.', to_jsonb(f.key))
    when f.value @? 'strict $.** ? (@.restricted == true || @.reportOnly == true)'
      or exists (
        select from app_private.field_types y
        where y.secret and to_jsonb(y.type) in (select jsonb_path_query(f.value, 'strict $.**.type', silent => true)))
      or s.task @> '{"respondent": "outsider"}'
      or (s.task @> '{"respondent": "staff"}' and not s.task @> '{"shared": true}')
      then format('A task cannot depend on %s, because having the task would give that answer away.', to_jsonb(f.key))
  end) m (message)
  where m.message is not null;
$$;
