-- The marked fields, and those that identify someone by their nature.
create function app_private.hidden_when_blind(form_id uuid) returns text[]
language sql stable as $$
  select array(
    select q.ref from app_private.form_questions q
    where q.form_id = hidden_when_blind.form_id and (
      q.identifying or q.restricted or q.field -> 'prefill' ? 'person'
      or q.field #>> '{bind, person}' in (select t.target from app_private.binding_targets t where t.identifies)
      or q.type in (select t.type from app_private.field_types t where t.identifies))
    order by q.position);
$$;
