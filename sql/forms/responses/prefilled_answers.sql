-- What a first draft starts with: the person's own details, and their own earlier answers.
create function app_private.prefilled_answers(form_id uuid, person_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_strip_nulls(coalesce(jsonb_object_agg(q.ref, case
      when s.source ? 'person' then to_jsonb(p) -> (s.source ->> 'person')
      else app_private.whole_answers(app_private.latest_submission(p.id, s.source ->> 'form')) -> (s.source ->> 'field')
    end), '{}'))
    from app_private.form_questions q, app_public.people p, lateral (select q.field -> 'prefill') s (source)
    where q.form_id = prefilled_answers.form_id and q.parent_ref is null and s.source is not null and p.id = person_id);
end;
$$;
