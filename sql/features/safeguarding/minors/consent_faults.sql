-- The faults of the task key `guardianConsent`.
create function app_private.consent_faults(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  with tasks as (
    select t.*, t.task -> 'guardianConsent' as rule, row_number() over (order by t.position) as use,
      (app_private.available_form(provider_id, t.task ->> 'form')).id as form_id
    from app_private.workflow_tasks(definition) t where jsonb_typeof(t.task -> 'guardianConsent') = 'object'
  )
  select f.* from tasks t,
    app_private.shape_faults(t.rule, t.place || '.guardianConsent', '{"under": "integer!", "field": "string!"}') f
  union all
  select t.place || c.path, c.message
  from tasks t, lateral (values
    (definition ->> 'role' <> 'guest' or t.use > 1 or t.position > (
        select min(m.position) from app_private.workflow_tasks(definition) m where m.task ->> 'kind' = 'match'),
      '.guardianConsent', 'Only one task may ask for consent, in the guest''s workflow and before the match task.'),
    (not t.task @> '{"respondent": "outsider", "ask": {"send": "on_confirmation"}}'
        or t.task #> '{ask, each}' <> 'null',
      '.ask', 'A guardian is an outsider, asked with "send: on_confirmation" and without "each".'),
    (t.rule @? '$.under ? (@ < 1 || @ > 25)', '.guardianConsent.under', 'Give an age from 1 to 25.'),
    (t.form_id is not null and not exists (
        select from app_private.form_questions q
        where q.form_id = t.form_id and q.parent_ref is null and q.ref = t.rule ->> 'field' and q.type = 'yes_no'),
      '.guardianConsent.field', 'Name a yes or no question of this task''s form.'),
    (t.form_id is not null and not exists (
        select from app_private.form_questions q where q.form_id = t.form_id and q.type = 'signature'),
      '.form', 'A form for a guardian''s consent needs a signature.')
  ) c (broken, path, message)
  where c.broken;
$$;
