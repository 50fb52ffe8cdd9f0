-- The latest submission for a task of an enrollment, or for a renewal of it that is complete.
create function app_private.submission_for(enrollment_id uuid, task_ref text) returns app_public.form_responses
language plpgsql stable as $$
#variable_conflict use_variable
declare
  -- A check-in, a renewal or a further match has only some tasks. The rest are the main enrollment's.
  v_task_id uuid := (
    select t.id from app_public.enrollments e join app_public.tasks t on t.person_id = e.person_id
    where e.id = enrollment_id and t.ref = task_ref
      and (t.enrollment_id = e.id
        or (e.purpose <> 'main' and t.enrollment_id = app_private.main_enrollment_id(e.person_id)))
    order by t.enrollment_id = e.id desc limit 1);
begin
  return (
    select r from app_public.tasks t join app_public.form_responses r on r.task_id = t.id and r.status = 'submitted'
    -- What follows from it can show in the person's tasks and messages, so nothing that is kept from them counts.
    where r.shared and (t.id = v_task_id or (t.renews_id = v_task_id and t.status = 'complete' and not t.waived))
    order by r.submitted_at desc, t.due_on desc nulls last, r.position desc limit 1);
end;
$$;

-- The values of a rule's fields, from facts and from each task's latest submission. Whether one is
-- secret is asked of the form version that was answered too, which may be newer than the rule.
create function app_private.read_fields(
  fields jsonb, enrollment_id uuid, facts jsonb, out inputs jsonb, out restricted boolean)
language plpgsql stable as $$
#variable_conflict use_variable
begin
  select coalesce(
    jsonb_object_agg(f.key, coalesce(facts -> (f.value ->> 'fact'), s.answers -> (f.value ->> 'ref'))), '{}'),
    coalesce(bool_or(f.value @> '{"restricted": true}' or f.value ->> 'type' in (
      select t.type from app_private.field_types t where t.secret) or exists (
      select from app_private.form_questions q join app_private.field_types t using (type)
      where q.form_id = s.form_id and f.value ->> 'ref' in (q.ref, q.parent_ref) and (q.restricted or t.secret))),
      false)
  into inputs, restricted
  from jsonb_each(fields) f
  left join lateral (
    select r.form_id, app_private.answers_to_act_on(r) as answers
    from app_private.submission_for(enrollment_id, f.value ->> 'task') r where r.id is not null
  ) s on true;
end;
$$;
