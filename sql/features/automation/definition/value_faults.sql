-- Null unless it is written like "3 days".
create function app_private.read_duration(value text) returns interval
language sql stable as $$
  select case when value ~ '^[1-9][0-9]{0,3} (minute|hour|day|week)s?$' then value::interval end;
$$;

create function app_private.duration_faults(value jsonb, place text) returns setof app_public.definition_fault
language sql stable as $$
  select place, 'Write a number from 1 to 9999 and minutes, hours, days or weeks, such as "3 days".'
  where jsonb_typeof(value) = 'string' and app_private.read_duration(value #>> '{}') is null;
$$;

create function app_private.task_ref_faults(workflow jsonb, ref jsonb, place text, kind text default null)
returns setof app_public.definition_fault
language sql stable as $$
  select place, format('The workflow has no %s %s.', concat_ws(' ', kind, 'task'), ref)
  where jsonb_typeof(ref) = 'string' and not exists (
    select from app_private.workflow_tasks(workflow) t
    where t.task -> 'ref' = ref and (kind is null or t.task ->> 'kind' = kind));
$$;

-- The placeholders that a rule with this trigger can fill.
create function app_private.trigger_placeholders(trigger text) returns text[]
language sql stable as $$
  select '{name, person, provider}'::text[]
    || array(
      select 'task' from app_private.trigger_kinds k where k.trigger = trigger_placeholders.trigger and k.has_task)
    || array(select 'expiresOn' where trigger = 'check_expiring');
$$;
