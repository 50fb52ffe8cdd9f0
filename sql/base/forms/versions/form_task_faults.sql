create function app_private.form_task_faults(provider_id uuid, task jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  select place || '.form', format('No form with the code "%s" is available. Publish it first.', task ->> 'form')
  where task ->> 'form' is not null and (app_private.available_form(provider_id, task ->> 'form')).id is null
  union all
  select * from app_private.one_of_faults(
    task -> 'respondent', enum_range(null::app_public.respondent)::text[], place || '.respondent')
  union all
  select place || '.shared', 'A person always reads the form that they fill in themselves.'
  where task -> 'shared' = 'false' and coalesce(task ->> 'respondent', 'participant') = 'participant';
$$;
