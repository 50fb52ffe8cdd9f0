create function app_private.default_answer(field jsonb, locale jsonb) returns jsonb
language sql stable as $$
  select case when field @> '{"type": "date", "default": "today"}' then locale -> 'today' else field -> 'default' end;
$$;

create function app_private.default_answers(plan app_private.form_plan, locale jsonb) returns jsonb
language sql stable as $$
  select coalesce(jsonb_object_agg(f.key, app_private.default_answer(f.value, locale)), '{}')
  from jsonb_each(plan.fields) f where f.value ? 'default';
$$;

create function app_private.default_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select n.path || '.default', m.message
  from (select * from app_private.form_nodes(definition) n where n.node ? 'default' offset 0) n
  join app_private.field_types t on t.type = n.node ->> 'type',
  lateral (select case
    when t.given_by <> 'anyone' or t.secret or t.options ? 'fields' then 'This type has no default.'
    when n.node ? 'bind' then 'Only the person''s own answer may change their record, so a bound field has no default.'
    when n.node @> '{"type": "date", "default": "today"}' then null
    when app_private.judge_answer(n.node, n.node -> 'default', '{}', true, n.ref) -> 'value'
      is distinct from n.node -> 'default' then 'Must be a valid answer, written as it is stored.'
  end) m (message)
  where m.message is not null;
$$;
