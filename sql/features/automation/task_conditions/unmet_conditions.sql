-- What a condition reads, without what it tests with `answered`, of which a blank says enough.
create function app_private.needed_refs(condition jsonb) returns setof text
language sql stable as $$
  select app_private.condition_refs(condition)
  except
  select p.part ->> 'field' from app_private.condition_parts(condition, '') p where p.part ->> 'op' = 'answered';
$$;

-- Whether a submission settles a field. One that was shown and left blank does not, unless it is a list, which may be
-- empty, or the condition asks whether it was answered. Nor does one that this version lacks or protects.
create function app_private.settles_field(response app_public.form_responses, name text, field jsonb, condition jsonb)
returns boolean
language sql stable as $$
  with needed (ref) as (select app_private.needed_refs(condition))
  select exists (
    select from app_private.form_questions q
    where q.form_id = response.form_id and q.ref = settles_field.field ->> 'ref' and q.parent_ref is null
      and app_private.comparison_kind(q.field) = app_private.comparison_kind(settles_field.field)
      and not q.report_only
      and (response.answers ? q.ref or q.ref <> all (response.visible_fields) or name not in (select ref from needed)
        or app_private.comparison_kind(q.field) in ('choices', 'items'))
      and not exists (
        select from app_private.form_questions c, app_private.json_items(response.answers -> q.ref) r
        where c.form_id = q.form_id and c.parent_ref = q.ref and c.ref in (select ref from needed)
          and not r.item ? c.ref and not c.field @> '{"required": true}'));
$$;

-- Whether a task's condition is known not to hold. What is not known must not skip a step that keeps someone safe.
-- The forms of tasks that are skipped themselves count as unanswered.
create function app_private.is_unmet(
  rule app_private.action_rules, enrollment_id uuid, facts jsonb, skipped text[]) returns boolean
language plpgsql stable as $$
declare
  v_fields jsonb := (
    select coalesce(jsonb_object_agg(f.key, f.value), '{}') from jsonb_each(rule.fields) f
    where (f.value ->> 'task' = any (skipped)) is not true);
  v_read record;
begin
  if exists (
    select from jsonb_each(v_fields) f
    where not case when f.value ? 'fact'
      then facts ? (f.value ->> 'fact') or f.key not in (select app_private.needed_refs(rule.definition -> 'if'))
      else app_private.settles_field(
        app_private.submission_for(enrollment_id, f.value ->> 'task'), f.key, f.value, rule.definition -> 'if') end
  ) then
    return false;
  end if;
  select * into v_read from app_private.read_fields(v_fields, enrollment_id, facts);
  return not v_read.restricted and app_private.holds(
    rule.condition, jsonb_strip_nulls(v_read.inputs), app_private.provider_today(rule.provider_id)) is false;
end;
$$;

create function app_private.unmet_conditions(enrollment app_public.enrollments) returns text[]
language plpgsql stable as $$
declare
  v_rule app_private.action_rules;
  v_facts jsonb;
  v_skipped text[];
begin
  for v_rule in
    select * from app_private.action_rules r
    where r.workflow_id = enrollment.workflow_id and r.trigger = 'task_applies' order by r.position
  loop
    if v_skipped is null then
      v_skipped := '{}';
      v_facts := coalesce((
        select jsonb_strip_nulls(
          jsonb_build_object('age', app_public.personal_details_age(d), 'birthDate', d.birth_date))
        from app_public.personal_details d where d.person_id = enrollment.person_id), '{}');
    end if;
    if app_private.is_unmet(v_rule, enrollment.id, v_facts, v_skipped) then
      v_skipped := v_skipped || v_rule.task_ref;
    end if;
  end loop;
  return v_skipped;
end;
$$;
