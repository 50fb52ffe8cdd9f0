-- Every place in a form that can hold one of these answers: each top-level field, and each cell of
-- each row of a repeat. Paths are written as in `problems`.
create function app_private.answer_paths(form_id uuid, answers jsonb) returns table (path text, field jsonb, value jsonb)
language sql stable as $$
  with fields as (select d.* from app_public.forms f, app_private.form_fields(f.definition) d where f.id = form_id)
  select ref, field, answers -> ref from fields where parent_ref is null
  union all
  select r.place || '.' || c.ref, c.field, r.item -> c.ref
  from fields c, app_private.list_items(answers -> c.parent_ref, c.parent_ref) r;
$$;

create function app_private.answers_of_type(form_id uuid, answers jsonb, type text) returns table (path text, value jsonb)
language sql stable as $$
  select a.path, a.value from app_private.answer_paths(form_id, answers) a
  where a.field ->> 'type' = type and a.value is not null;
$$;
