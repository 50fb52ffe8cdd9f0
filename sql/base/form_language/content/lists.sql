-- The definition with each field's `list` replaced by its choices.
create function app_private.with_lists(definition jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_lists jsonb := definition -> 'lists';
  v_uses jsonb;
begin
  if v_lists is null then
    return definition;
  end if;
  select jsonb_object_agg(n.ref, n.node -> 'list') into v_uses
  from app_private.form_nodes(definition) n
  where n.ref is not null and n.node ->> 'type' = 'choice' and jsonb_typeof(v_lists -> (n.node ->> 'list')) = 'array';

  perform app_private.check_form_limit(
    sum(jsonb_array_length(v_lists -> u.value)), 20000,
    'The fields of a form may take at most %s choices from lists.', '')
  from jsonb_each_text(v_uses) u;
  return app_private.patch_fields(definition, (
    select jsonb_object_agg(u.key, jsonb_build_object('list', null, 'choices', v_lists -> u.value))
    from jsonb_each_text(v_uses) u));
end;
$$;

-- A list that still names another form is one that could not be borrowed. Takes any JSON.
create function app_private.list_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  with lists as (
    select l.key as name, l.value as list, 'lists.' || l.key as path
    from jsonb_each(case jsonb_typeof(definition -> 'lists') when 'object' then definition -> 'lists' end) l
  )
  select f.*
  from lists l, app_private.choice_faults(case jsonb_typeof(l.list) when 'array' then l.list end, l.path) f
  union all
  select l.path, case
    when l.list = jsonb_build_object('form', l.list ->> 'form')
      then format('No available form %s has a list %s. Publish that form first.', l.list -> 'form', to_jsonb(l.name))
    else 'Must be a list of choices, or {"form": CODE}.' end
  from lists l where jsonb_typeof(l.list) <> 'array'
  union all
  select n.path || '.list', case when n.node ? 'choices' then 'Give "choices" or "list", not both.'
    else format('The form has no list %s.', n.node -> 'list') end
  from app_private.form_nodes(definition) n
  where n.node ->> 'type' = 'choice' and n.node ? 'list'
    and (n.node ? 'choices' or not exists (select from lists l where to_jsonb(l.name) = n.node -> 'list'));
$$;
