-- The values of a rule's fields, from facts and from each task's latest submission. Whether one is
-- secret is asked of the form version that was answered too, which may be newer than the rule.
create function app_private.read_fields(fields jsonb, enrollment_id uuid, facts jsonb, out inputs jsonb, out restricted boolean)
language plpgsql stable as $$
#variable_conflict use_variable
begin
  select coalesce(jsonb_object_agg(f.key, coalesce(facts -> (f.value ->> 'fact'), s.answers -> (f.value ->> 'ref'))), '{}'),
    coalesce(bool_or(f.value @> '{"restricted": true}' or f.value ->> 'type' = 'ssn' or exists (
      select from app_private.form_questions q
      where q.form_id = s.form_id and f.value ->> 'ref' in (q.ref, q.parent_ref) and (q.restricted or q.type = 'ssn'))), false)
  into inputs, restricted
  from jsonb_each(fields) f
  left join lateral (
    select r.form_id, app_private.whole_answers(r) as answers
    from app_public.tasks t join app_public.form_responses r on r.task_id = t.id
    where t.enrollment_id = enrollment_id and t.ref = f.value ->> 'task' and r.status = 'submitted'
    order by r.position desc limit 1
  ) s on true;
end;
$$;
