-- The marked fields, and those that identify someone by their nature.
create function app_private.hidden_when_blind(form_id uuid) returns text[]
language sql stable as $$
  select array(
    select q.ref from app_private.form_questions q
    where q.form_id = hidden_when_blind.form_id and (q.identifying or q.restricted or app_private.identifies(q.field))
    order by q.position);
$$;
