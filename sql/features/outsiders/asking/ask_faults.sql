-- The faults of a form task's `ask`, and of the form that an outsider would get.
create function app_private.ask_faults(provider_id uuid, task jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  with source as (select (app_private.available_form(provider_id, task #>> '{ask, from}')).id)
  select place || '.ask', 'A task has "ask" if, and only if, its respondent is an outsider.'
  where task @> '{"respondent": "outsider"}' <> (task ? 'ask')
  union all
  select place || '.review', 'An outsider cannot be asked for changes, so this form cannot be reviewed.'
  where task ? 'ask' and task ? 'review'
  union all
  select place || '.form', 'An outsider cannot upload a file, so their form cannot ask for one.'
  where task ? 'ask' and exists (
    select from app_private.form_questions q
    where q.form_id = (app_private.available_form(ask_faults.provider_id, task ->> 'form')).id and q.type = 'file')
  union all
  select * from app_private.shape_faults(task -> 'ask', place || '.ask',
    '{"from": "string!", "each": "string", "name": "string!", "email": "string!", "phone": "string", "needed": "any",
      "expires": "string", "remind": "string", "send": "string"}')
  where task ? 'ask'
  union all
  select place || '.ask.needed', 'Write "all" or a number from 1 to 20.'
  where (task #> '{ask, needed}')::text !~ '^("all"|[1-9]|1[0-9]|20)$'
  union all
  select * from app_private.one_of_faults(task #> '{ask, send}', '{at_once, on_confirmation}', place || '.ask.send')
  union all
  select place || '.ask.' || k, 'Write a number of days from 1 to 365, such as "21 days".'
  from unnest('{expires, remind}'::text[]) k
  where task -> 'ask' ->> k !~ '^([1-9][0-9]?|[12][0-9]{2}|3[0-5][0-9]|36[0-5]) days?$'
  union all
  select place || '.ask.from',
    format('No form with the code "%s" is available. Publish it first.', task #>> '{ask, from}')
  from source s where s.id is null and task #>> '{ask, from}' is not null
  union all
  select place || '.ask.' || k.key, format('The form has no such %s field there that staff may read.', k.type)
  from source s, (values ('name', 'short_text'), ('email', 'email'), ('phone', 'phone')) k (key, type)
  where s.id is not null and task -> 'ask' ? k.key and not exists (
    select from app_private.form_questions q
    where q.form_id = s.id and q.ref = task -> 'ask' ->> k.key and q.type = k.type and not q.report_only
      and q.parent_ref is not distinct from task #>> '{ask, each}');
$$;

-- What a new version of a form would break in the tasks that ask outsiders.
create function app_private.broken_asks(provider_id uuid, definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select distinct 'sections', format('The task %s asks outsiders, and cannot work with this version.', t.task -> 'ref')
  from app_public.workflows w, app_private.workflow_tasks(w.definition) t
  where w.provider_id = broken_asks.provider_id and w.status = 'available' and t.task ? 'ask' and (
    (t.task -> 'form' = broken_asks.definition -> 'code'
      and exists (select from app_private.form_fields(broken_asks.definition) f where f.type = 'file'))
    or (t.task #> '{ask, from}' = broken_asks.definition -> 'code' and 2 > (
      select count(*) from app_private.form_fields(broken_asks.definition) f
      where f.ref in (t.task #>> '{ask, name}', t.task #>> '{ask, email}')
        and f.parent_ref is not distinct from t.task #>> '{ask, each}')));
$$;
