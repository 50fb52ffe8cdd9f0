-- An answer of the person's latest submission of a form, unless the field that it would fill protects it less.
create function app_private.earlier_answer(person_id uuid, source jsonb, target app_private.form_questions)
returns jsonb
language sql stable as $$
  select app_private.whole_answers(r) -> (source ->> 'field')
  from app_private.latest_submission(person_id, source ->> 'form') r
  where not exists (
    select from app_private.form_questions q join app_private.field_types t using (type)
    where q.form_id = r.form_id and source ->> 'field' in (q.ref, q.parent_ref)
      and not target.report_only
      and (q.report_only or (q.restricted and not target.restricted) or (t.secret and target.type <> q.type)
        or (q.identifying and not (target.identifying or target.restricted))));
$$;

-- What a first draft starts with: the person's own details, and their own earlier answers.
create function app_private.prefilled_answers(form_id uuid, person_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_strip_nulls(coalesce(jsonb_object_agg(q.ref, case
      when s.source ? 'person' then app_private.record_of(person_id) -> (s.source ->> 'person')
      else app_private.earlier_answer(person_id, s.source, q)
    end), '{}'))
    from app_private.form_questions q, lateral (select q.field -> 'prefill') s (source)
    where q.form_id = prefilled_answers.form_id and q.parent_ref is null and s.source is not null);
end;
$$;
