-- The questions that a workflow's rules can read: the top-level ones of each form task's available form.
-- A repeat comes with its own fields.
create function app_private.workflow_questions(provider_id uuid, workflow jsonb)
returns table (task_ref text, ref text, field jsonb)
language sql stable as $$
  select t.task ->> 'ref', q.ref,
    q.field || jsonb_strip_nulls(jsonb_build_object('task', t.task -> 'ref', 'fields', (
    select jsonb_agg(c.field order by c.position) from app_private.form_questions c
    where q.type = 'repeat' and c.form_id = f.id and c.parent_ref = q.ref)))
  from app_private.workflow_tasks(workflow) t
  join app_public.forms f
    on f.provider_id = workflow_questions.provider_id and f.code = t.task ->> 'form' and f.status = 'available'
  join app_private.form_questions q on q.form_id = f.id and q.parent_ref is null
  where t.task ->> 'ref' is not null;
$$;

-- What the names in a rule's condition stand for: `$FACT`, `TASK.REF`, or a bare ref of the rule's
-- own task or of just one other. A name that stands for nothing is left out.
create function app_private.condition_fields(provider_id uuid, workflow jsonb, rule jsonb) returns jsonb
language sql stable as $$
  with questions as (select * from app_private.workflow_questions(provider_id, workflow)),
  meanings (name, field, rank) as (
    select '$' || f.name, f.field || jsonb_build_object('fact', f.name), 1 from app_private.fact_kinds f
    where f.triggers is null or rule ->> 'on' = any (f.triggers)
    union all
    select '$task', jsonb_build_object('type', 'choice', 'fact', 'task', 'choices',
      (select jsonb_agg(jsonb_build_object('value', t.task -> 'ref')) from app_private.workflow_tasks(workflow) t)), 1
    from app_private.trigger_kinds k where k.trigger = rule ->> 'on' and k.has_task
    union all
    select ref, field, 2 from questions where task_ref = rule ->> 'task'
    union all
    select task_ref || '.' || ref, field, 3 from questions
    union all
    select ref, jsonb_agg(field) -> 0, 4 from questions group by ref having count(*) = 1
  )
  select coalesce(jsonb_object_agg(name, field), '{}')
  from (
    select distinct on (m.name) m.name, m.field from meanings m
    where m.name in (select app_private.condition_refs(rule -> 'if')) order by m.name, m.rank
  ) best;
$$;
