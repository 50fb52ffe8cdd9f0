-- How long before its last day a task's result is renewed. Null if it is not. A form that runs out is always renewed,
-- since there is no other way to hand in a new one without reopening it.
create function app_private.renewal_lead(task jsonb) returns interval
language sql stable as $$
  select coalesce(
    app_private.read_duration(task ->> 'renewBefore'),
    case when task ->> 'kind' = 'form' and task ? 'validMonths' then interval '14 days' end);
$$;

create function app_private.renewal_faults(workflow jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select f.* from app_private.workflow_tasks(workflow) t, lateral (
    select * from app_private.duration_faults(t.task -> 'renewBefore', t.place || '.renewBefore')
    union all
    select t.place || '.renewBefore', 'A form needs validMonths to be renewed.'
    where t.task ->> 'kind' = 'form' and t.task ? 'renewBefore' and not t.task ? 'validMonths'
    union all
    select t.place || '.renewBefore', 'This is so long that the next renewal would open as soon as one is done.'
    where jsonb_path_exists(t.task, '$.validMonths ? (@ >= 1 && @ * 28 <= $days)',
      jsonb_build_object('days', extract(epoch from app_private.renewal_lead(t.task)) / 86400))
    union all
    select t.place || '.validMonths', 'A form that is renewed cannot be reviewed blind, since staff know the person.'
    where t.task ? 'validMonths' and t.task @? '$.review[*] ? (@.blind == true)'
  ) f;
$$;
