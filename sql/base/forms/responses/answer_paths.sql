-- Every place in a form that can hold one of these answers: each top-level field, and each cell of
-- each row of a repeat. `path` is written as in `problems`, and `steps` as jsonb operators want it.
create function app_private.answer_paths(form_id uuid, answers jsonb)
returns table (path text, steps text[], question app_private.form_questions, value jsonb)
language sql stable as $$
  select q.ref, array[q.ref], q, answers -> q.ref
  from app_private.form_questions q where q.form_id = answer_paths.form_id and q.parent_ref is null
  union all
  select format('%s[%s].%s', q.parent_ref, r.index, q.ref), array[q.parent_ref, r.index::text, q.ref], q,
    r.item -> q.ref
  from app_private.form_questions q, app_private.json_items(answers -> q.parent_ref) r
  where q.form_id = answer_paths.form_id and q.parent_ref is not null;
$$;

create function app_private.answers_of_type(form_id uuid, answers jsonb, type text)
returns table (path text, steps text[], question app_private.form_questions, value jsonb)
language sql stable as $$
  select * from app_private.answer_paths(form_id, answers) a
  where (a.question).type = answers_of_type.type and a.value is not null;
$$;
